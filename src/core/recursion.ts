import { depthFault } from "./faults.ts";
import type { Node } from "./node.ts";
import { groupPending, type Pending } from "./pending.ts";
import { FAILED, failWith, type Outcome, type Run } from "./run.ts";

/** The weight of a step to another value. A further step on the same value, as in nested `andThen`s, weighs 1. */
export const LEVEL = 8;
const SAMPLING_INTERVAL = 256;

/** Decoders that are built anew at every level never meet in the memo. This bounds the work that they can repeat. */
const MAX_READINGS = 10_000;

function isReference(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/**
 * Takes one recursive step: through `lazy`, or into a decoder that a callback picked. Steps of one
 * `identity` give one outcome for one input.
 */
export function descend(identity: object, node: Node, input: unknown, run: Run, weight: number): unknown {
  const { pending, subject } = run;
  const shortcut = enter(identity, input, run, weight);
  if (shortcut !== run) return shortcut;
  return leave(identity, input, run, weight, pending, subject, node.decode(node, input, run));
}

/** Returns the step's result if it need not be taken, and otherwise `run`. */
export function enter(identity: object, input: unknown, run: Run, weight: number): unknown {
  if (run.depth + weight > run.maxDepth * LEVEL) return failWith(run, depthFault(run.maxDepth));
  if (isReference(input) && (++run.descents % SAMPLING_INTERVAL === 0 || run.memo !== undefined)) {
    const known = recall(identity, input, run);
    if (known !== run) return known;
  }
  run.depth += weight;
  run.subject = input;
  return run;
}

function recall(identity: object, input: object, run: Run): unknown {
  if (run.memo === undefined) sample(input, run);
  const outcomes = run.memo?.get(input);
  const known = outcomes?.get(identity);
  if (known === undefined) return outcomes && outcomes.size >= MAX_READINGS ? failHere(run) : run;
  if (known.pending) run.pending = { earlier: run.pending, group: known.pending };
  run.failure = known.failure;
  return known.value;
}

function keep(identity: object, input: unknown, run: Run, outcome: Outcome): unknown {
  run.memo?.set(input, (run.memo.get(input) ?? new Map()).set(identity, outcome));
  return outcome.value;
}

/** Ends a step that gave `value`. `mark` and `subject` are the run's from before the step. */
export function leave(
  identity: object,
  input: unknown,
  run: Run,
  weight: number,
  mark: Pending | undefined,
  subject: unknown,
  value: unknown,
): unknown {
  run.depth -= weight;
  run.subject = subject;
  // Equal primitives are left out: their outputs must not turn out to be one object.
  if (run.memo === undefined || !isReference(input)) return value;
  return keep(identity, input, run, {
    value,
    failure: run.failure,
    pending: groupPending(run, mark, value === FAILED),
  });
}

/**
 * Parses an input into objects, or `FAILED`. While outcomes are kept, one input gives the very same
 * objects each time, so that the steps into them are found in the memo.
 */
export function unfoldOnce(identity: object, input: unknown, run: Run, unfold: () => unknown): unknown {
  const known = run.memo?.get(input)?.get(identity);
  if (known !== undefined) return known.value;
  const value = unfold();
  return value === FAILED ? value : keep(identity, input, run, { value, failure: run.failure, pending: undefined });
}

/**
 * Notices input that reaches one object by many routes, which would take exponential time.
 * A tree never repeats a sample, so it pays for no memo.
 */
function sample(input: object, run: Run): void {
  run.sampled ??= new Set();
  if (run.sampled.has(input)) run.memo = new Map();
  run.sampled.add(input);
}

/** Forgets a branch that lost. If it recursed, the next may cover the same ground, so outcomes are kept from now on. */
export function abandon(run: Run, mark: Pending | undefined, descents: number): void {
  run.pending = mark;
  if (run.descents !== descents) run.memo ??= new Map();
}

function failHere(run: Run): typeof FAILED {
  return failWith(run, depthFault(Math.floor(run.depth / LEVEL)));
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
  return failHere(run);
}
