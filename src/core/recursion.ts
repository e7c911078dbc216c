import { depthFault } from "./faults.ts";
import { remember, replay, sample } from "./memo.ts";
import type { Node } from "./node.ts";
import type { Pending } from "./pending.ts";
import { type FAILED, failWith, type Run } from "./run.ts";

/** The weight of a step to another level of the input. A further step on the same level weighs 1. */
export const LEVEL = 8;

/** Decoders that are built anew at every level never meet in the memo. This bounds the work that they can repeat. */
const MAX_READINGS = 10_000;

/** Takes one recursive step. Steps of one `identity` give one outcome for one input. */
export function descend(identity: object, node: Node, input: unknown, run: Run, weight: number): unknown {
  const { pending, descents } = run;
  const shortcut = enter(identity, input, run, weight);
  if (shortcut !== run) return shortcut;
  return leave(identity, input, run, weight, pending, descents, node.decode(node, input, run));
}

/** A step into a decoder that a callback picked. These are counted apart, as one level may take a `lazy` as well. */
export function descendPicked(identity: object, picked: Node, input: unknown, run: Run): unknown {
  const { pickDepth, pickedFor } = run;
  const deeper = pickDepth + (input === pickedFor ? 1 : LEVEL);
  if (deeper > run.maxDepth * LEVEL) return failWith(run, depthFault(run.maxDepth));
  run.pickDepth = deeper;
  run.pickedFor = input;
  const value = descend(identity, picked, input, run, 0);
  run.pickDepth = pickDepth;
  run.pickedFor = pickedFor;
  return value;
}

/** Returns the step's result if it need not be taken, and otherwise `run`. */
export function enter(identity: object, input: unknown, run: Run, weight: number): unknown {
  if (run.depth + weight > run.maxDepth * LEVEL) return failWith(run, depthFault(run.maxDepth));
  if (++run.descents >= run.nextLookup) {
    const known = lookUp(identity, input, run);
    if (known !== run) return known;
  }
  run.depth += weight;
  return run;
}

function lookUp(identity: object, input: unknown, run: Run): unknown {
  if (run.memo === undefined) sample(input, run);
  const outcomes = run.memo?.get(input);
  const known = outcomes?.get(identity);
  if (known !== undefined) return replay(known, run);
  return outcomes !== undefined && outcomes.size >= MAX_READINGS ? failHere(run) : run;
}

/** Ends a step that gave `value`. `mark` and `descents` are the run's from before the step. */
export function leave(
  identity: object,
  input: unknown,
  run: Run,
  weight: number,
  mark: Pending | undefined,
  descents: number,
  value: unknown,
): unknown {
  run.depth -= weight;
  if (run.memo !== undefined) remember(identity, input, run, mark, descents, value);
  return value;
}

function failHere(run: Run): typeof FAILED {
  return failWith(run, depthFault(Math.floor(Math.max(run.depth, run.pickDepth) / LEVEL)));
}

export function isStackOverflow(error: unknown): boolean {
  const { name, message } = Object(error);
  // V8 reports an overflow that strikes while it compiles a regular expression as a SyntaxError.
  return /^(Range|Internal|Syntax)Error: .*(call stack size|too much recursion|stack overflow)/is.test(
    `${name}: ${message}`,
  );
}

/** The stack can run out before `maxDepth` does. Outside recursion, an overflow is a callback's own. */
export function recover(error: unknown, run: Run): typeof FAILED {
  if (Math.max(run.depth, run.pickDepth) <= LEVEL || !isStackOverflow(error)) throw error;
  return failHere(run);
}
