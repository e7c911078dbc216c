import type { Node, NodeOf } from "../nodes/node.ts";
import { FAILED } from "../nodes/trial.ts";
import { failAtThisDepth } from "./depth.ts";
import { type Pending, takePending } from "./pending.ts";
import { type Outcome, type Run, SAMPLING_INTERVAL } from "./run.ts";

/** A step on a primitive is kept only if it led to more steps than this: equal strings should not share an output. */
const FEW_STEPS = 8;

/** Decoders that are built anew at every level never meet in the memo. This bounds the work that they can repeat. */
const MAX_READINGS = 10_000;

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
function sample(input: unknown, run: Run): void {
  if (!isReference(input)) return;
  run.nextLookup = run.steps + SAMPLING_INTERVAL;
  run.sampled ??= new Set();
  if (run.sampled.has(input)) startMemo(run);
  run.sampled.add(input);
}

/** Forgets a branch that lost. If it recursed, the next may cover the same ground, so outcomes are kept from now on. */
export function abandon(run: Run, mark: Pending | undefined, steps: number): void {
  run.pending = mark;
  if (run.steps !== steps) startMemo(run);
}

function replay({ value, failure, pending }: Outcome, run: Run): unknown {
  if (pending) run.pending = { sort: "shared", earlier: run.pending, group: pending };
  run.failure = failure;
  return value;
}

/** Decodes, or gives the outcome that a step of this `identity` already had on this input. */
export function decodeOnce(
  identity: object,
  node: Node,
  input: unknown,
  run: Run,
  decode: Node["decode"] = node.decode,
): unknown {
  if (run.memo === undefined) sample(input, run);
  const outcomes = run.memo?.get(input);
  const known = outcomes?.get(identity);
  if (known !== undefined) return replay(known, run);
  if (outcomes !== undefined && outcomes.size >= MAX_READINGS) return failAtThisDepth(run);
  const { pending, steps } = run;
  return remember(identity, input, run, pending, steps, decode(node, input, run));
}

/** Keeps the outcome of a step that gave `value`, and returns that. `mark` and `steps` are the run's from before. */
export function remember(
  identity: object,
  input: unknown,
  run: Run,
  mark: Pending | undefined,
  steps: number,
  value: unknown,
): unknown {
  const fewSteps = "decode" in identity || "pick" in identity ? FEW_STEPS : 0;
  if (run.memo === undefined || (!isReference(input) && run.steps - steps <= fewSteps)) return value;
  const outcome = { value, failure: run.failure, pending: takePending(run, mark, value === FAILED) };
  run.memo.set(input, (run.memo.get(input) ?? new Map()).set(identity, outcome));
  return replay(outcome, run);
}

/**
 * For a node that parses its input into new objects. The steps into those are never found in the memo, so the node
 * is remembered as a whole.
 */
export function unfolding<N extends NodeOf<"json" | "params">>(decode: (node: N, input: unknown, run: Run) => unknown) {
  return (node: N, input: unknown, run: Run): unknown =>
    run.memo === undefined ? decode(node, input, run) : decodeOnce(node.parts, node, input, run, decode as never);
}
