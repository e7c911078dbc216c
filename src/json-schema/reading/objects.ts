import { blameKey } from "../../decoders/records.ts";
import { tooBig, tooSmall } from "../../issues/bounds.ts";
import { join, nest, reworded } from "../../issues/failure.ts";
import type { Fields } from "../../support/values.ts";
import { evaluate } from "./evaluate.ts";
import { OBJECT } from "./json-types.ts";
import { has, keysOf, memberSchema, readMembers, requiring, underKey } from "./members.ts";
import { type Assertion, added, type Keyword } from "./schema.ts";
import { countAt, entriesAt, type KeywordReader, namesIn } from "./site.ts";

const onObjects = (assert: Assertion<Fields>): Keyword => ({ types: OBJECT, assert });

export const readUnevaluatedProperties: KeywordReader = (value, site, keyword) => {
  const schema = memberSchema(value, site, keyword);
  const assert: Assertion<Fields> = (input, state, evaluated, earlier) => {
    let failure = earlier;
    for (const key of keysOf(input)) {
      if (state.isFull(failure)) break;
      if (!evaluated?.has(key)) failure = underKey(schema, input[key], key, state, failure);
      evaluated?.add(key);
    }
    return failure;
  };
  return { types: OBJECT, assert, needsEvaluated: true };
};

const readPropertyNames: KeywordReader = (value, site, keyword) => {
  const schema = site.inside(value, keyword);
  return onObjects((input, state, _evaluated, earlier) => {
    let failure = earlier;
    for (const key of keysOf(input)) {
      if (state.isFull(failure)) break;
      const own = evaluate(schema, key, state);
      if (own) failure = nest(failure, key, reworded(own, blameKey));
    }
    return failure;
  });
};

const readDependencies: KeywordReader = (_value, site, keyword) => {
  const dependents = entriesAt(site, keyword).map(([key, demand]): [string, Assertion<Fields>] => {
    const isNames = keyword === "dependencies" ? Array.isArray(demand) : keyword === "dependentRequired";
    if (isNames) return [key, requiring(namesIn(demand, site, keyword))];
    const schema = site.inside(demand, `${keyword}/${key}`);
    return [key, (input, state, evaluated, failure) => added(failure, evaluate(schema, input, state, evaluated))];
  });
  return onObjects((input, state, evaluated, earlier) => {
    let failure = earlier;
    for (const [key, assert] of dependents)
      if (has(input, key) && !state.isFull(failure)) failure = assert(input, state, evaluated, failure);
    return failure;
  });
};

const readKeyCount: KeywordReader = (_value, site, keyword) => {
  const [count, isMin] = [countAt(site, keyword), keyword === "minProperties"];
  const message = `must have at ${isMin ? "least" : "most"} ${count} ${count === 1 ? "key" : "keys"}`;
  const fault = (isMin ? tooSmall : tooBig)(count, "entries", true, message);
  return onObjects((input, _state, _evaluated, failure) => {
    const { length } = keysOf(input);
    return (isMin ? length < count : length > count) ? join(failure, fault) : failure;
  });
};

export const OBJECT_KEYWORDS: Record<string, KeywordReader> = {
  properties: readMembers,
  required: readMembers,
  patternProperties: readMembers,
  additionalProperties: readMembers,
  propertyNames: readPropertyNames,
  dependentRequired: readDependencies,
  dependentSchemas: readDependencies,
  dependencies: readDependencies,
  minProperties: readKeyCount,
  maxProperties: readKeyCount,
};
