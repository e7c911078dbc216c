import { depthFault } from "./faults.ts";
import type { Node } from "./node.ts";
import { groupPending, type Pending } from "./pending.ts";
import { FAILED, failWith, type Run } from "./run.ts";

/** The weight of a step to another value. A further step on the same value, as in nested `andThen`s, weighs 1. */
export const LEVEL = 8;
const SAMPLING_INTERVAL = 256;

/** Takes one recursive step: through `lazy`, or into a decoder that a callback picked. */
export function descend(node: Node, input: unknown, run: Run, weight: number): unknown {
  const shortcut = enter(node, input, run, weight);
  if (shortcut !== run) return shortcut;
  const mark = run.pending;
  return leave(node, input, run, weight, mark, node.decode(node, input, run));
}

/** Returns the step's result if it need not be taken, and otherwise `run`. */
export function enter(node: Node, input: unknown, run: Run, weight: number): unknown {
  if (run.depth + weight > run.maxDepth * LEVEL) return failWith(run, depthFault(run.maxDepth));
  if (++run.descents % SAMPLING_INTERVAL === 0) sample(input, run);
  const known = run.memo?.get(node)?.get(input);
  if (known !== undefined) {
    if (known.pending) run.pending = { earlier: run.pending, group: known.pending };
    run.failure = known.failure;
    return known.value;
  }
  run.depth += weight;
  run.subject = input;
  return run;
}

export function leave(
  node: Node,
  input: unknown,
  run: Run,
  weight: number,
  mark: Pending | undefined,
  value: unknown,
): unknown {
  run.depth -= weight;
  if (run.memo !== undefined && typeof input === "object" && input !== null) {
    const pending = groupPending(run, mark, value === FAILED);
    const outcomes = run.memo.get(node) ?? new Map();
    run.memo.set(node, outcomes.set(input, { value, failure: run.failure, pending }));
  }
  return value;
}

/**
 * Notices input that reaches one object by many routes, which would take exponential time.
 * A tree never repeats a sample, so it pays for no memo.
 */
function sample(input: unknown, run: Run): void {
  if (run.memo !== undefined || typeof input !== "object" || input === null) return;
  run.sampled ??= new Set();
  if (run.sampled.has(input)) run.memo = new WeakMap();
  run.sampled.add(input);
}

/** Forgets a branch that lost. If it recursed, the next may cover the same ground, so outcomes are kept from now on. */
export function abandon(run: Run, mark: Pending | undefined, descents: number): void {
  run.pending = mark;
  if (run.descents !== descents) run.memo ??= new WeakMap();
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
  if (run.depth <= LEVEL || !isStackOverflow(error)) throw error;
  return failWith(run, depthFault(Math.floor(run.depth / LEVEL)));
}
