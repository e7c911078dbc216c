import type { Failure } from "./failure.ts";
import { groupPending, type Pending } from "./pending.ts";
import { FAILED, type Run, SAMPLING_INTERVAL } from "./run.ts";

interface Outcome {
  readonly value: unknown;
  readonly failure: Failure;
  readonly pending: Pending | undefined;
}

/** Outcomes of recursive steps, by input and then by the step's identity. */
export type Memo = Map<unknown, Map<object, Outcome>>;

/** A step on a primitive is kept only if it led to more steps than this: equal strings should not share an output. */
const FEW_STEPS = 8;

function isReference(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function startMemo(run: Run): void {
  run.memo ??= new Map();
  run.nextLookup = 0;
}

/**
 * Notices input that reaches one object by many routes, which would take exponential time.
 * A tree never repeats a sample, so it pays for no memo.
 */
export function sample(input: unknown, run: Run): void {
  if (!isReference(input)) return;
  run.nextLookup = run.descents + SAMPLING_INTERVAL;
  run.sampled ??= new Set();
  if (run.sampled.has(input)) startMemo(run);
  run.sampled.add(input);
}

/** Forgets a branch that lost. If it recursed, the next may cover the same ground, so outcomes are kept from now on. */
export function abandon(run: Run, mark: Pending | undefined, descents: number): void {
  run.pending = mark;
  if (run.descents !== descents) startMemo(run);
}

function keep(identity: object, input: unknown, run: Run, outcome: Outcome): void {
  run.memo?.set(input, (run.memo.get(input) ?? new Map()).set(identity, outcome));
}

/** `mark` and `descents` are the run's from before the step. */
export function remember(
  identity: object,
  input: unknown,
  run: Run,
  mark: Pending | undefined,
  descents: number,
  value: unknown,
): void {
  if (!isReference(input) && run.descents - descents <= FEW_STEPS) return;
  keep(identity, input, run, { value, failure: run.failure, pending: groupPending(run, mark, value === FAILED) });
}

export function replay({ value, failure, pending }: Outcome, run: Run): unknown {
  if (pending) run.pending = { earlier: run.pending, group: pending };
  run.failure = failure;
  return value;
}

/**
 * Parses an input into objects, or `FAILED`. While outcomes are kept, one input gives the very same
 * objects each time, so that the steps into them are found in the memo.
 */
export function unfoldOnce(identity: object, input: unknown, run: Run, unfold: () => unknown): unknown {
  const known = run.memo?.get(input)?.get(identity);
  if (known !== undefined) return known.value;
  const value = unfold();
  if (value !== FAILED) keep(identity, input, run, { value, failure: run.failure, pending: undefined });
  return value;
}
