import { blameKey } from "../../decoders/records.ts";
import { unknownKeyFault } from "../../decoders/unknown-keys.ts";
import type { Run } from "../../engine/run.ts";
import { tooBig, tooSmall } from "../../issues/bounds.ts";
import type { Failure } from "../../issues/failure.ts";
import { join, nest, reworded } from "../../issues/failure.ts";
import { missingFault } from "../../issues/faults.ts";
import { FAILED } from "../../nodes/failed.ts";
import type { Node } from "../../nodes/node.ts";
import type { Fields } from "../../support/values.ts";
import { isObject } from "../../support/values.ts";
import type { Assertion, EvaluatedKeys, KeywordReader, Site } from "./site.ts";
import {
  added,
  countAt,
  entriesAt,
  expressionOf,
  isFull,
  namesIn,
  validateMember,
  validateOneOfSeveral,
} from "./site.ts";

// As in JSON, an object has only its own keys, and none that holds `undefined`.

function has(input: Fields, key: string): boolean {
  return Object.hasOwn(input, key) && input[key] !== undefined;
}

function keysOf(input: Fields): string[] {
  return Object.keys(input).filter((key) => input[key] !== undefined);
}

function onObjects(
  assert: (input: Fields, run: Run, evaluated: EvaluatedKeys, failure: Failure | undefined) => Failure | undefined,
): Assertion {
  return (input, run, evaluated, failure) => (isObject(input) ? assert(input, run, evaluated, failure) : failure);
}

/** Validates each key's value by the schemas that `nodesFor` gives for it. `false` refuses the key itself. */
function byKey(nodesFor: (key: string, evaluated: EvaluatedKeys) => readonly (Node | false)[]): Assertion {
  return onObjects((input, run, evaluated, earlier) => {
    let failure = earlier;
    for (const key of keysOf(input)) {
      for (const node of nodesFor(key, evaluated)) {
        if (isFull(failure, run)) return failure;
        failure = node
          ? validateMember(node, input[key], key, run, evaluated, failure)
          : nest(failure, key, unknownKeyFault(key));
      }
    }
    return failure;
  });
}

function memberSchema(schema: unknown, site: Site, step: string): Node | false {
  return schema !== false && site.inside(schema, step);
}

const readProperties: KeywordReader = (_value, site, keyword) => {
  const nodes = new Map(
    entriesAt(site, keyword).map(([key, schema]) => [key, [memberSchema(schema, site, `${keyword}/${key}`)]]),
  );
  return byKey((key) => nodes.get(key) ?? []);
};

const readPatternProperties: KeywordReader = (_value, site, keyword) => {
  const patterns = entriesAt(site, keyword).map(
    ([source, schema]) =>
      [expressionOf(source, site, keyword), memberSchema(schema, site, `${keyword}/${source}`)] as const,
  );
  return byKey((key) => patterns.filter(([expression]) => expression.test(key)).map(([, node]) => node));
};

const readAdditionalProperties: KeywordReader = (value, site, keyword) => {
  const named = new Set(entriesAt(site, "properties").map(([key]) => key));
  const patterns = entriesAt(site, "patternProperties").map(([source]) =>
    expressionOf(source, site, "patternProperties"),
  );
  const node = memberSchema(value, site, keyword);
  return byKey((key) => (named.has(key) || patterns.some((expression) => expression.test(key)) ? [] : [node]));
};

export const readUnevaluatedProperties: KeywordReader = (value, site, keyword) => {
  const node = memberSchema(value, site, keyword);
  return byKey((key, evaluated) => (evaluated.has(key) ? [] : [node]));
};

const readPropertyNames: KeywordReader = (value, site, keyword) => {
  const node = site.inside(value, keyword);
  return onObjects((input, run, _evaluated, earlier) => {
    let failure = earlier;
    for (const key of keysOf(input)) {
      if (isFull(failure, run)) break;
      if (node.decode(node, key, run) === FAILED) failure = nest(failure, key, reworded(run.failure, blameKey));
    }
    return failure;
  });
};

function requiring(keys: readonly string[]): Assertion {
  return onObjects((input, _run, _evaluated, earlier) =>
    keys
      .filter((key) => !has(input, key))
      .reduce((failure: Failure | undefined, key) => nest(failure, key, missingFault(key)), earlier),
  );
}

const readDependencies: KeywordReader = (_value, site, keyword) => {
  const dependents = entriesAt(site, keyword).map(([key, demand]): [string, Assertion] => {
    const isNames = keyword === "dependencies" ? Array.isArray(demand) : keyword === "dependentRequired";
    if (isNames) return [key, requiring(namesIn(demand, site, keyword))];
    const node = site.inside(demand, `${keyword}/${key}`);
    return [key, (input, run, evaluated, failure) => added(failure, validateOneOfSeveral(node, input, run, evaluated))];
  });
  return onObjects((input, run, evaluated, earlier) =>
    dependents.reduce(
      (failure, [key, assert]) =>
        has(input, key) && !isFull(failure, run) ? assert(input, run, evaluated, failure) : failure,
      earlier,
    ),
  );
};

const readKeyCount: KeywordReader = (_value, site, keyword) => {
  const [count, isMin] = [countAt(site, keyword), keyword === "minProperties"];
  const fault = (isMin ? tooSmall : tooBig)(
    count,
    "entries",
    true,
    `must have at ${isMin ? "least" : "most"} ${count} ${count === 1 ? "key" : "keys"}`,
  );
  return onObjects((input, _run, _evaluated, failure) => {
    const { length } = keysOf(input);
    return (isMin ? length < count : length > count) ? join(failure, fault) : failure;
  });
};

export const OBJECT_KEYWORDS: Record<string, KeywordReader> = {
  properties: readProperties,
  required: (value, site, keyword) => requiring(namesIn(value, site, keyword)),
  patternProperties: readPatternProperties,
  additionalProperties: readAdditionalProperties,
  propertyNames: readPropertyNames,
  dependentRequired: readDependencies,
  dependentSchemas: readDependencies,
  dependencies: readDependencies,
  minProperties: readKeyCount,
  maxProperties: readKeyCount,
};
