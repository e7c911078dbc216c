/** @jsxImportSource react */
// The controlled inputs of the TanStack form.
import type { ReactNode } from "react";
import { COFFEE_OPTIONS } from "../coffees.ts";

export interface Look {
  label: string;
  type: "text" | "email" | "number" | "date" | "checkbox" | "select";
  hint?: string;
}

interface Props extends Look {
  name: string;
  value: unknown;
  errors: string[];
  onChange: (value: string | boolean) => void;
}

export function Errors({ name, errors }: { name: string; errors: string[] }): ReactNode {
  return (
    <p className="error" id={`${name}-error`} aria-live="polite">
      {errors.join(" ")}
    </p>
  );
}

function Control({ name, type, hint, value, errors, onChange }: Props): ReactNode {
  const common = { id: name, name, "aria-invalid": errors.length > 0, "aria-describedby": `${name}-error` };
  if (type === "checkbox") {
    return (
      <input {...common} type={type} checked={Boolean(value)} onChange={(event) => onChange(event.target.checked)} />
    );
  }
  const text = {
    value: String(value ?? ""),
    onChange: (event: { target: { value: string } }) => onChange(event.target.value),
  };
  if (type !== "select") return <input {...common} {...text} type={type} placeholder={hint} />;
  return (
    <select {...common} {...text}>
      {COFFEE_OPTIONS.map(([id, text]) => (
        <option key={id} value={id}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function Field(props: Props): ReactNode {
  return (
    <div className={`field ${props.type}`}>
      <label htmlFor={props.name}>{props.label}</label>
      <Control {...props} />
      <Errors name={props.name} errors={props.errors} />
    </div>
  );
}
