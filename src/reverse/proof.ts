import { recover } from "../engine/depth.ts";
import type { Run } from "../engine/run.ts";
import { startRun } from "../engine/run.ts";
import type { Failure } from "../issues/failure.ts";
import { namedFault } from "../issues/faults.ts";
import type { Node } from "../nodes/node.ts";
import type { Key } from "../support/values.ts";
import { differenceOf } from "./difference.ts";
import { checked } from "./steps.ts";

// Where the structure of a decoder cannot show that a value comes back, the decoder reads what was written.

export function irreversible(cause: string): Failure {
  return namedFault("irreversible", `cannot be written back: ${cause}`);
}

export const readOtherwise = /* @__PURE__ */ irreversible("the decoder would not read it as the same value");

/** A run apart from any that is under way. Async checks are left undone. Gives the output, or `FAILED`. */
export function tryOn(node: Node, input: unknown, run: Run = startRun(undefined)): unknown {
  try {
    return node.decode(node, input, run);
  } catch (error) {
    return recover(error, run);
  }
}

/** A run for a proof about a value that has passed the limits already. */
export function runForProof(): Run {
  return startRun({ maxIssues: 0, maxDepth: Number.POSITIVE_INFINITY });
}

/** With `absent`, an input of `undefined` stands for that missing key. */
export function readBack(node: Node, input: unknown, absent?: Key): unknown {
  const run = runForProof();
  if (input === undefined) run.absent = absent;
  return tryOn(node, input, run);
}

/** Whether the node reads `input` as the value, apart from keys that it has no use for. */
export function comesBack(node: Node, input: unknown, value: unknown): boolean {
  return differenceOf(readBack(node, input), value, true) === undefined;
}

export function proven(reversed: Node, original: Node, fault: Failure = readOtherwise): Node {
  return checked(reversed, (input, value) => (comesBack(original, input, value) ? undefined : fault));
}
