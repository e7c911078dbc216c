import type { Key } from "../support/values.ts";

/** In place of an index, for the name of any row: `items[].qty`. */
export const ANY_INDEX = null;

/**
 * The name of the field at one step under the field `outer`, which is `undefined` at the top of a form.
 *
 * | Step under `a` | With `dots` | Without |
 * | --- | --- | --- |
 * | `0` | `a[0]` | `a[0]` |
 * | `"b"` | `a.b` | `a[b]` |
 * | `"b[c]"` | `a.b[c]` | `a[b][c]` |
 */
export function fieldName(outer: string | undefined, step: Key | typeof ANY_INDEX, dots: boolean): string {
  if (outer === undefined) return `${step ?? "[]"}`;
  if (typeof step !== "string") return `${outer}[${step ?? ""}]`;
  return dots ? `${outer}.${step}` : outer + step.replace(/^[^[]*/, "[$&]");
}
