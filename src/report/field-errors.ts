import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Key } from "../support/values.ts";

/** Frameworks hand emu's issues back typed as Standard Schema's, whose path may be wrapped or absent. */
export function pathOf(issue: StandardSchemaV1.Issue): Key[] {
  return (issue.path ?? []).map((step) => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "symbol" ? key.toString() : key;
  });
}

function fieldName(path: readonly Key[]): string {
  return path.map((key, index) => (typeof key === "number" ? `[${key}]` : index === 0 ? key : `.${key}`)).join("");
}

/**
 * The messages by field name, with `""` for the root, in an object without a prototype.
 *
 * @example
 * const order = emu.object({ items: emu.array(emu.object({ qty: emu.integer })) });
 * const result = order.run({ items: [{}] });
 * ({ ...(!result.ok && emu.fieldErrors(result.issues)) }); // => { "items[0].qty": ['"qty" is required'] }
 */
export function fieldErrors(issues: readonly StandardSchemaV1.Issue[]): Record<string, string[]> {
  const errors: Record<string, string[]> = Object.create(null);
  for (const issue of issues) {
    const name = fieldName(pathOf(issue));
    errors[name] ??= [];
    errors[name].push(issue.message);
  }
  return errors;
}
