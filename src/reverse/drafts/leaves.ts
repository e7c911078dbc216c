import { perNode } from "../../nodes/cache.ts";
import { FAILED } from "../../nodes/failed.ts";
import { leafTraitsOf } from "../../nodes/leaf-traits.ts";
import type { Node, NodeOf } from "../../nodes/node.ts";
import { isFile } from "../../params/platform.ts";
import { isPlainObject, timeOf } from "../../support/values.ts";
import { DEAD_ENDS } from "../dead-ends.ts";
import { isSame } from "../difference.ts";
import { writerOf } from "../leaves.ts";
import { tryOn } from "../proof.ts";
import { sampleOf } from "../questions.ts";
import { anything } from "../steps.ts";
import { AS_TEXT, AS_VALUES } from "../walk.ts";
import { draftEntries, draftItems } from "./containers.ts";
import { type Drafted, type Drafter, exact, misfit, type Place } from "./drafted.ts";

/** The text of a single value, whatever its decoder: `"12.50"` from a database stays that, where a number is due. */
function textOf(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (value === null) return "";
  if (typeof value === "boolean" || typeof value === "bigint" || Number.isFinite(value)) return `${value}`;
  return Number.isNaN(timeOf(value)) ? undefined : new Date(timeOf(value)).toISOString();
}

function asItIs(value: unknown, { style }: Place): unknown {
  return style.isText ? textOf(value) : textOf(value) === undefined ? undefined : value;
}

export const draftGuard: Drafter<"guard"> = (node, value, place) => {
  const type = leafTraitsOf(node)?.gives;
  // The address of a file that is already uploaded is nothing that a file input can hold.
  if (!node.parts.test(value)) return misfit(type === "file" ? undefined : asItIs(value, place));
  if (Array.isArray(value)) return draftItems(value, () => anything, place);
  if (isPlainObject(value)) return draftEntries(Object.entries(value), anything, anything, place);
  if (!place.style.isText || isFile(value)) return exact(value);
  // No form gives a bare `number` its value, so a branch that reads text is the better one.
  return typeof value === "string" || value === null || value === undefined
    ? exact(textOf(value))
    : misfit(textOf(value));
};

const textWriterOf = /* @__PURE__ */ perNode((node) => writerOf((node as NodeOf<"parser">).parts, AS_TEXT));
const valueWriterOf = /* @__PURE__ */ perNode((node) => writerOf((node as NodeOf<"parser">).parts, AS_VALUES));

export const draftParser: Drafter<"parser"> = (node, value, place) => {
  const input = tryOn((place.style.isText ? textWriterOf : valueWriterOf)(node), value);
  if (input !== FAILED) return exact(input);
  // In German, "1.5" for a whole number would be read as another one, or as a date.
  const isLocalNumber = Number.isFinite(value) && leafTraitsOf(node)?.gives === "integer";
  return misfit((isLocalNumber ? node.parts.write?.(value as never) : undefined) ?? asItIs(value, place));
};

/** A branch whose tag is wrong loses to one whose other values are. */
const WRONG_TAG = -1e6;

export const draftMatch: Drafter<"match"> = ({ parts }, value, place) => {
  if (parts.has(value)) return place.draft(anything, value);
  return { ...misfit(asItIs(value, place)), fit: parts.constants.length === 1 ? WRONG_TAG : 0 };
};

const otherConstant: Drafted = { input: undefined, size: 1, fit: WRONG_TAG, flaws: 1 };

/** A required key has to be sent, although any text will do. */
export const draftSucceed: Drafter<"succeed"> = ({ parts: constant }, value, place) => {
  if (!isSame(constant, value)) return otherConstant;
  return exact(place.draft(anything, value).input ?? (value === undefined ? undefined : "on"));
};

export const draftTo: Drafter<"to"> = ({ inner, parts: constant }, value, place) => {
  if (!isSame(constant, value)) return otherConstant;
  const sample = sampleOf(inner);
  return sample ? place.draft(anything, sample.input) : place.stop(DEAD_ENDS.to);
};

export const draftCheckbox: Drafter<"checkbox"> = ({ inner }, value, { style }) => {
  const spelled = (isTicked: unknown) => (isTicked === true ? "on" : style.isTerse ? undefined : "off");
  if (typeof value === "boolean") return exact(spelled(value));
  // SQLite and MySQL store a box as 1 or 0.
  return misfit(tryOn(inner as Node, textOf(value)) === true ? "on" : undefined);
};
