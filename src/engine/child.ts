import { type Failure, reworded } from "../issues/failure.ts";
import { BYTE_ORDER_MARK, blameMark, missingFault } from "../issues/faults.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import type { Node } from "../nodes/node.ts";
import { fieldsOf, firstStepOf, isOptional } from "../nodes/questions.ts";
import { type Fields, hasKey, isHostObject, isObject, type Key } from "../support/values.ts";
import { tryBranch } from "./memo.ts";
import { type Pending, takePending } from "./pending.ts";
import type { Run } from "./run.ts";

/** In place of the output of a container's part: there is none, and the container goes without. */
export const MISSING: unique symbol = /* @__PURE__ */ Symbol("missing");

/** Decodes one part of a container, which so far has failed with `before`. */
export function decodeChild(
  node: Node,
  value: unknown,
  run: Run,
  key: Key | undefined,
  before: Failure | undefined,
): unknown {
  const mark = run.pending;
  const output = node.decode(node, value, run);
  if (run.pending !== mark) placePending(run, mark, output, key, before);
  return output;
}

/** As `decodeChild`, for a part that the container can do without. */
export const tryChild: typeof decodeChild = (node, value, run, key, before) =>
  tryBranch(node, value, run, () => decodeChild(node, value, run, key, before));

export function placePending(
  run: Run,
  mark: Pending | undefined,
  output: unknown,
  key: Key | undefined,
  before: Failure | undefined,
): void {
  const group = takePending(run, mark, output === FAILED);
  if (group) run.pending = { sort: "part", earlier: mark, group, key, offset: before?.count ?? 0 };
}

/** Decodes a key that `holder` lacks. */
export function decodeAbsent(node: Node, run: Run, key: Key, before: Failure | undefined, holder?: object): unknown {
  if (isOptional(node)) {
    run.absent = key;
    const output = decodeChild(node, undefined, run, key, before);
    run.absent = undefined;
    return output;
  }
  return failWith(run, holder ? absenceFrom(node, key)(holder) : absence(node, key));
}

/** Gives the failure of an object that lacks a required key. It is worth keeping, as it does the wording once. */
export function absenceFrom(node: Node, key: Key): (holder: object) => Failure {
  const usual = absence(node, key);
  const markedKey = BYTE_ORDER_MARK + key;
  return (holder) => (markedKey in holder ? wordedBy(node, blameMark(missingFault(key))) : usual);
}

export function absence(node: Node, key: Key): Failure {
  return wordedBy(node, missingFault(key));
}

/** The node never runs, yet its `mapError` should word the issue: that is where forms put "Enter a name". */
function wordedBy(node: Node, fault: Failure): Failure {
  const first = firstStepOf(node);
  const failure = first ? wordedBy(first, fault) : fault;
  return node.kind === "mapError" ? reworded(failure, node.parts) : failure;
}

/**
 * Whether the node may read keys from the input. A `Response` or a `File` passes only if it has a key that is read, by
 * this node or by one around it on the same input. Otherwise it would pass for an empty object.
 */
export function isReadable(node: Node, input: unknown, run: Run): input is Fields {
  if (typeof input !== "object" || input === null || Array.isArray(input)) return false;
  return input.constructor === Object || (isObject(input) && mayReadHostObject(node, input, run));
}

/**
 * `combine({ name: fromKey("name", …), alt: fromKey("alt", string.optional()) })` reads a key of a `File`, so its second
 * part may read that file too. A node that hands its input to several others calls this first, to note that.
 */
export function mayReadHostObject(node: Node, input: unknown, run: Run): boolean {
  if (typeof input !== "object" || input?.constructor === Object || !isHostObject(input)) return true;
  if (fieldsOf(node).some(([key]) => hasKey(input as Fields, key))) run.hostObject = input;
  return input === run.hostObject;
}
