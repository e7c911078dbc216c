import type { Constraints } from "emu-decode";
import type { ChangeEvent, ReactNode } from "react";
import { COFFEES } from "../coffees.ts";

export type FieldName =
  | `customer.${"name" | "email"}`
  | `items[${number}].${"coffee" | "bags"}`
  | `delivery.${"earliest" | "latest"}`
  | "coupon"
  | "gift";

export interface FieldSpec<Name = FieldName> {
  name: Name;
  label: string;
  type: "text" | "email" | "number" | "date" | "checkbox" | "textarea" | "coffee";
  hint?: string;
}

interface FieldProps extends FieldSpec<string> {
  constraints?: Constraints | undefined;
  value: unknown;
  errors: string[] | undefined;
  onChange?: (value: string | boolean) => void;
}

export function Errors({ name, errors = [] }: { name: string; errors: string[] | undefined }): ReactNode {
  return (
    <p className="error" id={`${name}-error`} aria-live="polite">
      {errors.join(" ")}
    </p>
  );
}

function Control({ name, type, hint, constraints, value, errors, onChange = () => {} }: FieldProps): ReactNode {
  const common = {
    ...constraints,
    id: name,
    name,
    "aria-invalid": Boolean(errors?.length),
    "aria-describedby": `${name}-error`,
  };
  if (type === "checkbox") {
    return (
      <input {...common} type={type} checked={Boolean(value)} onChange={(event) => onChange(event.target.checked)} />
    );
  }
  const text = {
    value: String(value ?? ""),
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>) =>
      onChange(event.target.value),
  };
  if (type === "textarea") return <textarea {...common} {...text} />;
  if (type !== "coffee") return <input {...common} {...text} type={type} placeholder={hint} />;
  return (
    <select {...common} {...text}>
      {hint && <option value="">{hint}</option>}
      {Object.entries(COFFEES).map(([id, coffee]) => (
        <option key={id} value={id}>{`${coffee.name}, €${coffee.euros}`}</option>
      ))}
    </select>
  );
}

export function Field(props: FieldProps): ReactNode {
  return (
    <div className={`field ${props.type}`}>
      <label htmlFor={props.name}>{props.label}</label>
      <Control {...props} />
      <Errors name={props.name} errors={props.errors} />
    </div>
  );
}
