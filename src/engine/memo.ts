import { FAILED, isFailed } from "../nodes/failed.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { isReference } from "../support/values.ts";
import { depthOf, failAtThisDepth, isTooDeep } from "./depth.ts";
import { endUses, type Memo, type Outcome, outermost, preserve, use } from "./outcomes.ts";
import { type Pending, takePending } from "./pending.ts";
import { type Run, SAMPLING_INTERVAL } from "./run.ts";

/** An output that cannot be used again is decoded anew, this often at most. That keeps the work linear. */
const MAX_REPEATS = 16;

/**
 * `andThen(() => object({ next: build() }))` makes new decoders at every level, which the memo never finds again. So one
 * value may be read by this many different decoders, and no more.
 */
const MAX_READINGS = 10_000;

/**
 * A thousand rows that each hold the text "a" are read a thousand times, which is linear. Work multiplies only where
 * second readings lie inside each other, so the limits above apply from this many of those.
 */
const MULTIPLYING = 4;

function startMemo(run: Run): void {
  run.memo ??= { outcomes: new Map(), uses: undefined, rereads: 0 };
  run.nextLookup = 0;
}

/**
 * Notices input that reaches one object by many routes, as `{ a: x, b: x }` does, nested 40 deep, by 2 ** 40 of them.
 * A tree never repeats a sample, so it pays for no memo.
 */
function sample(input: unknown, run: Run): void {
  if (!isReference(input)) return;
  run.nextLookup = run.steps + SAMPLING_INTERVAL;
  run.sampled ??= new Set();
  if (run.sampled.has(input)) startMemo(run);
  run.sampled.add(input);
}

/** A node's own `decode`, or a function that decodes with the node in another way. */
type Decode<N> = (node: N, input: unknown, run: Run) => unknown;

/**
 * Decodes with a branch that may lose, as one of a union does. A branch that fails, or whose output `wins` turns down,
 * leaves no trace: its async checks go from the queue to `run.dropped`, and its outputs are free for the next branch.
 */
export function tryBranch<N extends Node>(
  node: N,
  input: unknown,
  run: Run,
  decode: Decode<N> = node.decode,
  wins?: (output: unknown) => boolean,
): unknown {
  const { pending, steps } = run;
  const output = decode(node, input, run);
  if (!isFailed(output) && (wins === undefined || wins(output))) return output;
  run.dropped = run.pending;
  run.pending = pending;
  // It recursed, so the next branch may cover the same ground.
  if (run.steps !== steps) {
    if (run.memo) endUses(run.memo, steps);
    startMemo(run);
  }
  return output;
}

/**
 * Decodes a value that a callback is to get. The callback may change it, so the memo neither hands it a shared output
 * nor uses that output again. `getsParts` is for a callback that is called even if the value fails, as a rule is.
 */
export function decodeForCallback<N extends Node>(
  node: N,
  input: unknown,
  run: Run,
  decode: Decode<N> = node.decode,
  getsParts = false,
): unknown {
  const { steps } = run;
  run.waitingCallbacks++;
  const output = decode(node, input, run);
  run.waitingCallbacks--;
  if (run.memo !== undefined && (getsParts || output !== FAILED)) {
    endUses(run.memo, steps, (outer) => {
      outer.isExposed = true;
    });
  }
  return output;
}

/** Whether an output cannot be used again: a callback has had it or is about to, or it would stand for two equal texts. */
function isStale(outcome: Outcome, input: unknown, run: Run): boolean {
  const { isExposed, uses } = outermost(outcome);
  // Two places with the very same object may share an output, as long as no callback would notice.
  return isExposed || (uses > 0 && (run.waitingCallbacks > 0 || !isReference(input)));
}

function replay(outcome: Outcome, memo: Memo, step: number, run: Run): unknown {
  const value = outcome.value();
  if (outcome.pending) run.pending = { sort: "shared", earlier: run.pending, group: outcome.pending };
  if (isReference(value)) use(memo, outcome, step);
  run.failure = outcome.failure;
  return value;
}

/** Keeps what a step gave, and returns it. `pending` and `steps` are the run's from before the step. */
export function remember(
  identity: object,
  input: unknown,
  run: Run,
  pending: Pending | undefined,
  steps: number,
  value: unknown,
  repeats = 0,
): unknown {
  const { memo, failure, lazyDepth, pickDepth, peak } = run;
  // A step on a primitive that led to no other saves nothing.
  if (memo === undefined || (!isReference(input) && run.steps <= steps + 1)) return value;
  const outcome: Outcome = {
    value: repeats < MAX_REPEATS ? () => value : preserve(value),
    failure,
    pending: takePending(run, pending, value === FAILED),
    lazyDepth,
    pickDepth,
    peak,
    repeats,
    holder: undefined,
    uses: 0,
    isExposed: false,
  };
  endUses(memo, steps, (part) => {
    if (part === outcome || part.isExposed || !isReference(value)) return;
    part.holder = outcome;
    outcome.uses += part.uses;
  });
  memo.outcomes.set(input, (memo.outcomes.get(input) ?? new Map()).set(identity, outcome));
  return replay(outcome, memo, steps + 1, run);
}

/** Takes a step, or gives the outcome that a step of this `identity` already had on this input. */
export function stepOnce(identity: object, node: Node, input: unknown, run: Run, decode = node.decode): unknown {
  const { pending, steps, peak } = run;
  run.steps++;
  if (run.memo === undefined && steps >= run.nextLookup) sample(input, run);
  const { memo } = run;
  const outcomes = memo?.outcomes.get(input);
  const known = outcomes?.get(identity);
  const multiplies = memo !== undefined && memo.rereads >= MULTIPLYING;
  let repeats = known?.repeats ?? 0;
  if (memo && known) {
    // A step that went 10 levels down from level 3 is too deep if it is met again at level 510.
    const reach = known.peak + Math.max(run.lazyDepth - known.lazyDepth, run.pickDepth - known.pickDepth);
    const fits = reach <= known.peak || !isTooDeep(reach, run);
    if (fits && (repeats >= MAX_REPEATS || !isStale(known, input, run))) {
      run.peak = Math.max(peak, reach);
      return replay(known, memo, run.steps, run);
    }
    // Equal texts in many rows are no repeated work: each takes room in the input.
    if (fits && (multiplies || isReference(input))) repeats++;
  } else if (multiplies && outcomes && outcomes.size >= MAX_READINGS) {
    return failAtThisDepth(run);
  }
  if (memo && outcomes) memo.rereads++;
  run.peak = depthOf(run);
  const value = remember(identity, input, run, pending, steps, decode(node, input, run), repeats);
  run.peak = Math.max(peak, run.peak);
  if (memo && outcomes) memo.rereads--;
  return value;
}

/**
 * For a node that parses its input into new objects. The steps into those are never found in the memo, so the node
 * is remembered as a whole.
 */
export function rememberedAsWhole<N extends NodeOf<"json" | "params">>(decode: Decode<N>): Decode<N> {
  return (node, input, run) => {
    if (run.memo !== undefined) return stepOnce(node.parts, node, input, run, decode as never);
    const { pending, steps } = run;
    return remember(node.parts, input, run, pending, steps, decode(node, input, run));
  };
}
