import { ok } from "../decoders/custom.ts";
import { decodeAndThen } from "../fluent/kinds/sequence.ts";
import { under } from "../issues/failure.ts";
import { createNode } from "../nodes/create.ts";
import { differenceOf, isSame } from "./difference.ts";
import { faultOfForm, formStyles, writeForm } from "./forms.ts";
import { irreversible, readBack } from "./proof.ts";
import { anything, checked, refused, written } from "./steps.ts";
import type { Reverser } from "./walk.ts";
import { AS_VALUES } from "./walk.ts";

// The kinds whose input is one text, or one form, for a whole value.

const notJson = /* @__PURE__ */ irreversible("JSON cannot carry it");

export function stringify(input: unknown): string | undefined {
  try {
    return JSON.stringify(input, (_key, part) => (typeof part === "bigint" ? `${part}` : part));
  } catch {
    // It contains itself, or is deeper than the stack.
    return undefined;
  }
}

export const reverseJson: Reverser<"json"> = ({ inner }, walk) =>
  written(walk.back(inner, "", AS_VALUES), (input) => {
    const text = stringify(input);
    if (text === undefined) return refused(notJson);
    const parsed = JSON.parse(text);
    if (isSame(parsed, input)) return ok(text);
    // A date has become text, which its decoder may read all the same.
    const lost = differenceOf(readBack(inner, parsed), readBack(inner, input));
    return lost ? refused(under(lost.path, notJson)) : ok(text);
  });

export const reverseParams: Reverser<"params"> = (node, walk) => {
  if (node.parts.isFormData) {
    const spellings = formStyles(false).map((style) => walk.back(node.inner, "", style));
    const write = (value: unknown) => writeForm(node, spellings, value, () => new FormData());
    // The way back on its own runs first, under the run's limits and with its async checks.
    return createNode("andThen", decodeAndThen, { pick: undefined }, walk.back(node.inner), [written(anything, write)]);
  }
  return checked(walk.back(node.inner), (input) => faultOfForm(node, input, input));
};
