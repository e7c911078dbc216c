import { LEVEL, mayReach } from "../../engine/depth.ts";
import type { Run } from "../../engine/run.ts";
import { type Failure, isFatal, nest } from "../../issues/failure.ts";
import { failWith } from "../../nodes/failed.ts";
import type { Key } from "../../support/values.ts";
import { ANY, type Types, typeOf } from "./json-types.ts";
import { isRepeating } from "./repeats.ts";
import { added, type Evaluated, Evaluation, type Keyword, type Outcome, type Schema, UNWORDED } from "./schema.ts";

function assertAll(
  schema: Schema,
  input: unknown,
  type: Types,
  state: Evaluation,
  evaluated: Evaluated,
): Failure | undefined {
  const keywords = schema.steps;
  let failure: Failure | undefined;
  for (let index = 0; index < keywords.length; index++) {
    const keyword = keywords[index] as Keyword;
    if ((keyword.types & type) === 0) continue;
    failure = keyword.assert(input as never, state, evaluated, failure);
    if (failure !== undefined && state.isFull(failure)) break;
  }
  return failure;
}

/** As `assertAll`, with keys of its own, and the outcome kept if outcomes are. */
function outcomeOf(schema: Schema, input: unknown, type: Types, state: Evaluation, notesKeys: boolean): Outcome {
  const outcomes = schema.isShared ? state.outcomes : undefined;
  const known = outcomes?.get(schema)?.get(input);
  const isEnough = known?.failure ? state.isQuick || known.failure !== UNWORDED : !notesKeys || known?.evaluated;
  if (known && isEnough) return known;
  const evaluated = notesKeys || schema.needsEvaluated ? new Set<Key>() : undefined;
  const failure = assertAll(schema, input, type, state, evaluated);
  const outcome = { failure: failure && state.isQuick && !isFatal(failure) ? UNWORDED : failure, evaluated };
  outcomes?.set(schema, (outcomes.get(schema) ?? new Map()).set(input, outcome));
  return outcome;
}

/** Gives the schema's failure. If it passes, the keys that it evaluated are added to `evaluated`. */
export function evaluate(
  schema: Schema,
  input: unknown,
  state: Evaluation,
  evaluated?: Evaluated,
): Failure | undefined {
  const type = typeOf(input);
  return schema.passes & type ? undefined : evaluateAs(type, schema, input, state, evaluated);
}

function evaluateAs(
  type: Types,
  schema: Schema,
  input: unknown,
  state: Evaluation,
  evaluated: Evaluated,
): Failure | undefined {
  if (schema.isShared && state.outcomes === undefined && isRepeating(schema, input, state)) state.outcomes = new Map();
  if (evaluated === undefined && state.outcomes === undefined && !schema.needsEvaluated)
    return assertAll(schema, input, type, state, undefined);
  const outcome = outcomeOf(schema, input, type, state, evaluated !== undefined);
  if (evaluated && !outcome.failure) for (const key of outcome.evaluated ?? []) evaluated.add(key);
  return outcome.failure;
}

/** As `evaluate`, for the verdict alone. Only a fatal failure, for input that is too deep, says more. */
export function evaluateQuickly(
  schema: Schema,
  input: unknown,
  state: Evaluation,
  evaluated?: Evaluated,
): Failure | undefined {
  const { isQuick } = state;
  state.isQuick = true;
  const failure = evaluate(schema, input, state, evaluated);
  state.isQuick = isQuick;
  return failure;
}

/** Validates the member of a container under `key`, and gives the container's failure so far. */
export function evaluateMember(
  schema: Schema,
  item: unknown,
  key: Key,
  state: Evaluation,
  failure: Failure | undefined,
): Failure | undefined {
  const type = typeOf(item);
  if (schema.passes & type) return failure;
  const own = evaluateAs(type, schema, item, state, undefined);
  // Without a key of its own, the entry is searched for duplicates: two keywords may say the same of one member.
  return own === undefined ? failure : nest(failure, undefined, nest(undefined, key, own));
}

/** A reference, which is one level of depth. Its target is read before the first input comes. */
export function referenceTo(read: () => Schema): Keyword {
  let target: Schema | undefined;
  const get = (): Schema => {
    target ??= read();
    return target;
  };
  return {
    types: ANY,
    inPlace: () => [get()],
    assert(input, state, evaluated, failure) {
      const { run } = state;
      const { lazyDepth } = run;
      if (lazyDepth + LEVEL > run.peak && !mayReach(lazyDepth + LEVEL, run)) return added(failure, run.failure);
      run.lazyDepth = lazyDepth + LEVEL;
      const own = evaluate(target ?? get(), input, state, evaluated);
      run.lazyDepth = lazyDepth;
      return added(failure, own);
    },
  };
}

/** Gives the input, or `FAILED`. */
export function validate(schema: Schema, input: unknown, run: Run): unknown {
  const failure = evaluate(schema, input, new Evaluation(run));
  return failure ? failWith(run, failure) : input;
}
