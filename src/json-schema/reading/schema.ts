import type { Run } from "../../engine/run.ts";
import { type Failure, join, leaf } from "../../issues/failure.ts";
import type { Key } from "../../support/values.ts";
import { ANY, type Types } from "./json-types.ts";

/** The keys or indexes of an input that have been evaluated. They are noted only for an `unevaluated…` keyword. */
export type Evaluated = Set<Key> | undefined;

/** What a keyword does with an input of its types. It gives the failure so far, with its own added. */
export type Assertion<Input = unknown> = (
  input: Input,
  state: Evaluation,
  evaluated: Evaluated,
  failure: Failure | undefined,
) => Failure | undefined;

/** A key whose value must be one string, as that of a union's branch is. */
export type Tag = readonly [key: string, constant: string];

/** A keyword that has been read. */
export interface Keyword {
  /** The inputs of which it asks anything. */
  readonly types: Types;
  readonly assert: Assertion<never>;
  readonly needsEvaluated?: true;
  /** The one string that passes, if only one does. */
  readonly only?: string | undefined;
  readonly tag?: Tag | undefined;
  // For a message that names keys: those that it demands, those whose values it judges, and its schemas for the same input.
  readonly required?: readonly string[];
  readonly named?: readonly string[];
  readonly inPlace?: () => readonly Schema[];
}

/** A schema that has been read. */
export class Schema {
  readonly keywords: readonly Keyword[];
  /** The same in one layout, which keeps the hottest loop fast. */
  readonly steps: readonly Pick<Keyword, "types" | "assert">[];
  /** The types of which it asks nothing: strings, for `{ type: "string" }`. */
  readonly passes: Types;
  readonly needsEvaluated: boolean;
  /** Whether more than one way leads to it, so that it may meet the same input again. */
  isShared = false;

  constructor(keywords: readonly Keyword[]) {
    this.keywords = keywords;
    this.steps = keywords.map(({ types, assert }) => ({ types, assert }));
    this.passes = keywords.reduce((passes, { types }) => passes & ~types, ANY);
    this.needsEvaluated = keywords.some(({ needsEvaluated }) => needsEvaluated);
  }
}

/** What a shared schema made of an input. */
export interface Outcome {
  readonly failure: Failure | undefined;
  readonly evaluated: Evaluated;
}

/** The state of one validation. */
export class Evaluation {
  readonly run: Run;
  /** Set while only the verdict counts, as for a branch of `anyOf`. The first fault then ends a schema. */
  isQuick = false;
  // For `repeats.ts`.
  steps = 0;
  lastPrimitive: unknown;
  streak = 0;
  sampled: Map<Schema, Set<unknown>> | undefined;
  outcomes: Map<Schema, Map<unknown, Outcome>> | undefined;

  constructor(run: Run) {
    this.run = run;
  }

  isFull(failure: Failure | undefined): boolean {
    return failure !== undefined && (this.isQuick || failure.count >= this.run.limit);
  }
}

/** Stands for any fault while only the verdict counts. No report holds it. */
export const UNWORDED: Failure = /* @__PURE__ */ leaf((path) => ({ code: "custom", message: "is invalid", path }));

export function added(failure: Failure | undefined, next: Failure | undefined): Failure | undefined {
  return next ? join(failure, next) : failure;
}
