import type { Failure } from "../issues/failure.ts";
import { type Fields, isPlainObject } from "../support/values.ts";
import type { Pending } from "./pending.ts";

/** What one recursive step gave. */
export interface Outcome {
  /** Gives the output, or `FAILED`. */
  readonly value: () => unknown;
  readonly failure: Failure;
  readonly pending: Pending | undefined;
  /** The two depths at which it was taken, and the greatest that it reached. */
  readonly lazyDepth: number;
  readonly pickDepth: number;
  readonly peak: number;
  /** How often it was decoded anew, because its output could not be used again. */
  readonly repeats: number;
  /** The outcome whose output holds this one's, as a tree's holds a subtree's. `uses` and `isExposed` are read from the outermost. */
  holder: Outcome | undefined;
  /** How many places, in branches that have not lost, use the output. */
  uses: number;
  /** Whether a callback got the output, and so may have changed it. */
  isExposed: boolean;
}

/** A place that uses a remembered output, with the number of the step that put it there. */
interface Use {
  readonly earlier: Use | undefined;
  readonly outcome: Outcome;
  readonly step: number;
}

export interface Memo {
  /** By input, and then by the step's identity. */
  readonly outcomes: Map<unknown, Map<object, Outcome>>;
  /** Newest first. */
  uses: Use | undefined;
  /** How many of the steps under way are on an input that was read before. */
  rereads: number;
}

export function outermost(outcome: Outcome): Outcome {
  let outer = outcome;
  while (outer.holder) outer = outer.holder;
  return outer;
}

export function use(memo: Memo, outcome: Outcome, step: number): void {
  outermost(outcome).uses++;
  memo.uses = { earlier: memo.uses, outcome, step };
}

/** Ends the uses that came after the step `mark`, and tells `then` of each. */
export function endUses(memo: Memo, mark: number, then?: (outer: Outcome) => void): void {
  for (; memo.uses !== undefined && memo.uses.step > mark; memo.uses = memo.uses.earlier) {
    const outer = outermost(memo.uses.outcome);
    outer.uses--;
    then?.(outer);
  }
}

/** How many members of an output are kept as they were, and to what depth. */
const KEPT_MEMBERS = 1000;
const KEPT_LEVELS = 4;

/** Returns a function that gives the value as it is now: itself if nothing near its top has changed, else a copy. */
export function preserve(value: unknown, levels = KEPT_LEVELS, room = { left: KEPT_MEMBERS }): () => unknown {
  const members =
    levels > 0 && room.left > 0 && (Array.isArray(value) || isPlainObject(value)) && Object.entries(value);
  if (!members || members.length > room.left) return () => value;
  room.left -= members.length;
  const kept = members.map(([key, member]) => [key, preserve(member, levels - 1, room)] as const);
  return () => {
    const was = kept.map(([key, restore]) => [key, restore()] as const);
    const now = value as Fields;
    if (Object.keys(now).length === was.length && was.every(([key, member]) => Object.is(now[key], member)))
      return value;
    return Array.isArray(value) ? Object.assign([], Object.fromEntries(was)) : Object.fromEntries(was);
  };
}
