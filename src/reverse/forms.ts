import { ok } from "../decoders/custom.ts";
import { startRun } from "../engine/run.ts";
import type { Failure } from "../issues/failure.ts";
import { under } from "../issues/failure.ts";
import type { Issue } from "../issues/issue.ts";
import { report } from "../issues/report.ts";
import { FAILED } from "../nodes/failed.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { parseName } from "../params/names.ts";
import { isFile } from "../params/platform.ts";
import { isBlankText } from "../params/tree.ts";
import { wellFormed } from "../support/text.ts";
import type { Key } from "../support/values.ts";
import { isMap, isPlainObject, partOf, tagOf } from "../support/values.ts";
import { differenceOf } from "./difference.ts";
import { type Entry, entriesOfInput } from "./entries.ts";
import { irreversible, readBack, runForProof, tryOn } from "./proof.ts";
import { refused, type Written } from "./steps.ts";
import type { Style } from "./walk.ts";
import { AS_TEXT } from "./walk.ts";

// Constants, since a walk knows a style again by its identity, and so comes to an end in a recursive `formData`.
const FULL_STYLES: readonly Style[] = [{ isText: true, isTerse: true, omitsDefaults: false }, AS_TEXT];
const SHORT_STYLES: readonly Style[] = [
  { isText: true, isTerse: true, omitsDefaults: true },
  { isText: true, isTerse: false, omitsDefaults: true },
];

/** The spellings to try, the one that a browser would send first. */
export function formStyles(omitsDefaults: boolean): readonly Style[] {
  return omitsDefaults ? [...SHORT_STYLES, ...FULL_STYLES] : FULL_STYLES;
}

function causeOfLoss(value: unknown, path: readonly Key[]): string {
  if (path.some((key) => key === "" || /[.[\]]/.test(`${key}`))) return "a form would read its key as another name";
  if (isMap(value)) return "a form would not give back its keys, or not in their order";
  if (isFile(value)) return "a query cannot hold a file, nor a form one without a name";
  if (typeof value === "string" && isBlankText(value)) return "a form cannot tell blank text from none";
  if (typeof value === "string" && /\p{Cs}/u.test(value)) return "a form cannot hold half of a surrogate pair";
  if (value === null || value === undefined) return `its decoder does not read a blank field as ${value}`;
  if ((Array.isArray(value) || isPlainObject(value)) && Object.keys(value).length === 0)
    return "a form cannot tell it from none, as it is empty";
  if (Array.isArray(value)) return "a form would not give back the same items, as happens with blank ones";
  return isPlainObject(value) || typeof value === "string"
    ? "a form would not give it back as it is"
    : "a form holds only text, which its decoder does not read as this value";
}

function lossAt(path: readonly Key[], value: unknown): Failure {
  return under(path, irreversible(causeOfLoss(value, path)));
}

/** What goes wrong if `form` reads `sent`, which stands for the nested `input`. */
export function faultOfForm(form: NodeOf<"params">, sent: unknown, input: unknown): Failure | undefined {
  const run = runForProof();
  const got = tryOn(form, sent, run);
  if (got !== FAILED) {
    const lost = differenceOf(got, readBack(form.inner, input));
    return lost && lossAt(lost.path, lost.wanted);
  }
  const [issue] = report(run.failure, 2) as [Issue];
  if (issue.code === "too_deep" || (issue.code === "too_big" && issue.unit === "entries"))
    return irreversible(`the form ${issue.message}`);
  const { path } = issue;
  const partAt = (steps: readonly Key[]) => steps.reduce(partOf, input);
  // The key "x[y]" is read as "x", of which the input knows nothing.
  const holder = path.slice(0, -1);
  const isReadThere = (key: string) => parseName(key, true)?.[0] === path.at(-1);
  const misread = Object.keys(Object(partAt(holder))).find(isReadThere);
  return misread === undefined ? lossAt(path, partAt(path)) : lossAt([...holder, misread], undefined);
}

export interface Carrier {
  append(name: string, value: never): void;
}

/** Converts as the standard classes do. React Native's keep what they are given, so a loss would show only once sent. */
export function append(carrier: Carrier, [name, value]: Entry): void {
  const staysFile = typeof value !== "string" && tagOf(carrier) === "FormData";
  carrier.append(wellFormed(name), (staysFile ? value : wellFormed(String(value))) as never);
}

/** The first spelling that `form` reads back from the real carrier. Gives that carrier, or the last fault. */
export function writeForm(
  form: NodeOf<"params">,
  spellings: readonly Node[],
  value: unknown,
  create: () => Carrier,
): Written {
  let fault: Failure | undefined;
  for (const spelling of spellings) {
    const run = startRun(undefined);
    const input = tryOn(spelling, value, run);
    if (input === FAILED) {
      fault = run.failure;
      continue;
    }
    const carrier = create();
    for (const entry of entriesOfInput(input, form.parts)) append(carrier, entry);
    fault = faultOfForm(form, carrier, input);
    if (fault === undefined) return ok(carrier);
  }
  return refused(fault as Failure);
}
