import { type Failure, isFatal, join } from "../../issues/failure.ts";
import { blameBranch, blameNot, blameOverlap, branchesMeant } from "./blame.ts";
import { evaluate, evaluateQuickly } from "./evaluate.ts";
import { ANY } from "./json-types.ts";
import { type Assertion, added, type Evaluation, type Schema, UNWORDED } from "./schema.ts";
import { type KeywordReader, schemasAt } from "./site.ts";

// The keywords that validate the same input by other schemas. Input that is too deep fails under every one, `not` too.

const readReference: KeywordReader = (_value, site, keyword) => site.follow(keyword as "$ref");

const readAllOf: KeywordReader = (_value, site, keyword) => {
  const schemas = schemasAt(site, keyword);
  const assert: Assertion = (input, state, evaluated, earlier) => {
    let failure = earlier;
    for (const schema of schemas) {
      failure = added(failure, evaluate(schema, input, state, evaluated));
      if (state.isFull(failure)) break;
    }
    return failure;
  };
  return { types: ANY, assert, inPlace: () => schemas };
};

/** Goes through the branches again, this time for all that each finds wrong. */
function failureOfAll(branches: readonly Schema[], input: unknown, state: Evaluation): Failure {
  const failures: Failure[] = [];
  for (const branch of branchesMeant(branches, input)) {
    const failure = evaluate(branch, input, state) ?? UNWORDED;
    if (isFatal(failure)) return failure;
    failures.push(failure);
  }
  return failures.length === 1 ? (failures[0] as Failure) : blameBranch(failures, input);
}

const readAlternatives: KeywordReader = (_value, site, keyword) => {
  const branches = schemasAt(site, keyword);
  if (branches.length === 0) return site.refuse(keyword, "it must not be empty");
  const takesOne = keyword === "oneOf";
  const assert: Assertion = (input, state, evaluated, failure) => {
    let passed = 0;
    for (const branch of branches) {
      const lost = evaluateQuickly(branch, input, state, evaluated);
      if (lost !== undefined && isFatal(lost)) return join(failure, lost);
      // Each branch that passes adds to what was evaluated.
      if (lost === undefined && ++passed > Number(takesOne) && evaluated === undefined) break;
    }
    if (passed === 1 || (passed > 1 && !takesOne)) return failure;
    if (state.isQuick) return UNWORDED;
    if (passed === 0) return join(failure, failureOfAll(branches, input, state));
    return join(
      failure,
      blameOverlap(
        branches.filter((branch) => !evaluateQuickly(branch, input, state)),
        input,
      ),
    );
  };
  return { types: ANY, assert, inPlace: () => branches };
};

const readNot: KeywordReader = (value, site, keyword) => {
  const schema = site.inside(value, keyword);
  const assert: Assertion = (input, state, _evaluated, failure) => {
    const lost = evaluateQuickly(schema, input, state);
    if (lost && !isFatal(lost)) return failure;
    return join(failure, lost ?? (state.isQuick ? UNWORDED : blameNot(schema, input)));
  };
  return { types: ANY, assert };
};

const readIf: KeywordReader = (_value, site) => {
  const [test, ifSo, otherwise] = ["if", "then", "else"].map((keyword) =>
    site.inside(site.schema[keyword] ?? true, keyword),
  ) as [Schema, Schema, Schema];
  const assert: Assertion = (input, state, evaluated, failure) => {
    const lost = evaluateQuickly(test, input, state, evaluated);
    return added(failure, lost && isFatal(lost) ? lost : evaluate(lost ? otherwise : ifSo, input, state, evaluated));
  };
  return { types: ANY, assert };
};

export const LOGIC_KEYWORDS: Record<string, KeywordReader> = {
  $ref: readReference,
  $dynamicRef: readReference,
  $recursiveRef: (_value, site, keyword) => site.refuse(keyword, "it belongs to draft 2019-09"),
  allOf: readAllOf,
  anyOf: readAlternatives,
  oneOf: readAlternatives,
  not: readNot,
  if: readIf,
};
