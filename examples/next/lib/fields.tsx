import type { ReactNode } from "react";

type Field = { id: string; errorId: string; errors: readonly string[] };

export function Errors({ of: field }: { of: Field }) {
  return (
    <p id={field.errorId} className="errors" aria-live="polite">
      {field.errors.join(" ")}
    </p>
  );
}

/** An input between its label and its messages. */
export function Labelled({ field, label, children }: { field: Field; label: string; children: ReactNode }) {
  return (
    <div className="field">
      <label htmlFor={field.id}>{label}</label>
      {children}
      <Errors of={field} />
    </div>
  );
}
