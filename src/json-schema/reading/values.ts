import { maxLength, minLength } from "../../checks/lengths.ts";
import { pattern } from "../../checks/pattern.ts";
import { gt, lt, max, min, multipleOf } from "../../checks/ranges.ts";
import { unique } from "../../checks/unique.ts";
import { fail, matching } from "../../decoders/constants.ts";
import { guard } from "../../decoders/leaf.ts";
import { raw } from "../../decoders/primitives.ts";
import { unionOf } from "../../fluent/kinds/union.ts";
import type { Check } from "../../fluent/types.ts";
import { join } from "../../issues/failure.ts";
import { typeFault } from "../../issues/faults.ts";
import { FAILED } from "../../nodes/failed.ts";
import { nodeOf } from "../../nodes/handle.ts";
import type { Guard } from "../../nodes/leaves.ts";
import type { Node } from "../../nodes/node.ts";
import { deepCopy, isObject } from "../../support/values.ts";
import type { Assertion, KeywordReader } from "./site.ts";
import { countAt, expressionOf, namesIn, numberAt } from "./site.ts";

// The keywords that validate one value by itself. Each is one of emu's own checks, on the values of its type.

const TYPES: Record<string, (value: unknown) => boolean> = {
  null: (value) => value === null,
  boolean: (value) => typeof value === "boolean",
  integer: (value) => Number.isInteger(value),
  number: (value) => Number.isFinite(value),
  string: (value) => typeof value === "string",
  array: (value) => Array.isArray(value),
  object: isObject,
};

function asserting(node: Node, type?: string): Assertion {
  const applies = TYPES[type ?? ""];
  return (input, run, _evaluated, failure) =>
    applies?.(input) === false || node.decode(node, input, run) !== FAILED ? failure : join(failure, run.failure);
}

function checking(type: string, check: unknown): Assertion {
  return asserting(nodeOf(raw.check(check as Check<unknown>), "a keyword"), type);
}

const readType: KeywordReader = (value, site) => {
  const names = namesIn([value].flat(), site, "type");
  if (names.length === 0 || !names.every((name) => Object.hasOwn(TYPES, name)))
    return site.refuse("type", "it must name types of JSON");
  return asserting(
    unionOf(names.map((name) => nodeOf(guard("instanceOf", TYPES[name] as Guard["test"], typeFault(name)), "type"))),
  );
};

const readEnum: KeywordReader = (value, site) => {
  if (!Array.isArray(value)) return site.refuse("enum", "it must be an array");
  return asserting(nodeOf(value.length > 0 ? matching(deepCopy(value) as unknown[]) : fail("is not allowed"), "enum"));
};

function bound(check: (limit: number) => unknown): KeywordReader {
  return (_value, site, keyword) => checking("number", check(numberAt(site, keyword)));
}

function size(type: string, check: (count: number) => unknown): KeywordReader {
  return (_value, site, keyword) => checking(type, check(countAt(site, keyword)));
}

export function valueKeywords(): Record<string, KeywordReader> {
  return {
    type: readType,
    enum: readEnum,
    const: (value, site) => readEnum([value], site, "const"),
    minimum: bound(min),
    maximum: bound(max),
    exclusiveMinimum: bound(gt),
    exclusiveMaximum: bound(lt),
    multipleOf: (_value, site, keyword) =>
      numberAt(site, keyword) > 0
        ? checking("number", multipleOf(numberAt(site, keyword)))
        : site.refuse(keyword, "it must be above 0"),
    minLength: size("string", minLength),
    maxLength: size("string", maxLength),
    pattern: (value, site, keyword) => checking("string", pattern(expressionOf(value, site, keyword))),
    minItems: size("array", minLength),
    maxItems: size("array", maxLength),
    uniqueItems(value, site, keyword) {
      if (typeof value !== "boolean") return site.refuse(keyword, "it must be a boolean");
      return value ? checking("array", unique()) : undefined;
    },
  };
}
