import type { StandardSchemaV1 } from "@standard-schema/spec";
import { fieldName } from "../params/field-names.ts";
import { createDictionary } from "../support/dictionary.ts";
import type { Key } from "../support/values.ts";

/** Frameworks hand emu's issues back typed as Standard Schema's, whose path may be wrapped or absent. */
export function pathOf(issue: StandardSchemaV1.Issue): Key[] {
  return (issue.path ?? []).map((step) => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "symbol" ? key.toString() : key;
  });
}

/** A path that starts with an index gives `[0].qty`, where a form would send `0.qty`. */
function nameOfPath([first = "", ...rest]: readonly Key[]): string {
  const top = typeof first === "number" ? `[${first}]` : first;
  return rest.reduce<string>((outer, key) => fieldName(outer, key, true), top);
}

/**
 * The messages by field name, with `""` for the root, in an object that inherits no keys.
 *
 * @example
 * const order = emu.object({ items: emu.array(emu.object({ qty: emu.integer })) });
 * const result = order.run({ items: [{}] });
 * ({ ...(!result.ok && emu.fieldErrors(result.issues)) }); // => { "items[0].qty": ['"qty" is required'] }
 */
export function fieldErrors(issues: readonly StandardSchemaV1.Issue[]): Record<string, string[]> {
  const errors = createDictionary<string[]>();
  for (const issue of issues) {
    const name = nameOfPath(pathOf(issue));
    errors[name] ??= [];
    errors[name].push(issue.message);
  }
  return errors;
}
