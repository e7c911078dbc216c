// A label, a control and its errors, for any field of `emu-decode/form`.
import type { Field } from "emu-decode/form";
import type { Child } from "hono/jsx";

interface Props {
  field: Field;
  label: string;
}

export function Errors({ field }: { field: Field }) {
  return (
    <p class="error" id={field.errorId}>
      {field.errors.join(" ")}
    </p>
  );
}

function Labelled({ field, label, kind, children }: Props & { kind: string; children: Child }) {
  return (
    <div class={`field ${kind}`}>
      <label for={field.id}>{label}</label>
      {children}
      <Errors field={field} />
    </div>
  );
}

export function Input({ field, label, type = "text", hint }: Props & { type?: string; hint?: string }) {
  return (
    <Labelled field={field} label={label} kind={type}>
      <input {...field.input(type)} placeholder={hint} />
    </Labelled>
  );
}

export function Textarea({ field, label }: Props) {
  return (
    <Labelled field={field} label={label} kind="textarea">
      {/* HTML drops the first line break of a textarea. */}
      <textarea {...field.textarea()}>{`\n${field.value}`}</textarea>
    </Labelled>
  );
}

export function Select({ field, label, options }: Props & { options: [value: string, text: string][] }) {
  return (
    <Labelled field={field} label={label} kind="select">
      <select {...field.select()}>
        <option value="">Choose one</option>
        {options.map(([value, text]) => (
          <option key={value} {...field.option(value)}>
            {text}
          </option>
        ))}
      </select>
    </Labelled>
  );
}
