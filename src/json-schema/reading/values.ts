import { maxLength, minLength } from "../../checks/lengths.ts";
import { pattern } from "../../checks/pattern.ts";
import { gt, lt, max, min, multipleOf } from "../../checks/ranges.ts";
import { unique } from "../../checks/unique.ts";
import { matching } from "../../decoders/constants.ts";
import { guard } from "../../decoders/leaf.ts";
import { addAnswer } from "../../fluent/kinds/check.ts";
import { unionOf } from "../../fluent/kinds/union.ts";
import { type Failure, join } from "../../issues/failure.ts";
import { customFault, typeFault } from "../../issues/faults.ts";
import type { BuiltInCheck, Predicate } from "../../nodes/checks.ts";
import { nodeOf } from "../../nodes/handle.ts";
import type { Node, NodeOf } from "../../nodes/node.ts";
import { deepCopy, isReference } from "../../support/values.ts";
import { ANY, ARRAY, TYPES_BY_NAME, type Types } from "./json-types.ts";
import { type Evaluation, type Keyword, UNWORDED } from "./schema.ts";
import { countAt, expressionOf, type KeywordReader, namesIn, numberAt } from "./site.ts";

// The keywords that validate one value by itself. Each is one of emu's own checks, on the values of its type.

function testing(
  types: Types,
  test: (input: unknown) => boolean,
  fault: (input: unknown, state: Evaluation) => Failure,
): Keyword {
  return {
    types,
    assert: (input, state, _evaluated, failure) =>
      test(input) ? failure : join(failure, state.isQuick ? UNWORDED : fault(input, state)),
  };
}

/** The failure of a node that is known to refuse the input. */
function refusalBy(node: Node, input: unknown, { run }: Evaluation): Failure {
  node.decode(node, input, run);
  return run.failure;
}

/** `check` is a built-in one, such as `min(1)`. */
export function checking(type: string, check: unknown): Keyword {
  const { test, fault } = check as BuiltInCheck;
  return testing(TYPES_BY_NAME[type] as Types, test, fault);
}

const readType: KeywordReader = (value, site) => {
  const names = namesIn([value].flat(), site, "type");
  if (names.length === 0 || !names.every((name) => Object.hasOwn(TYPES_BY_NAME, name)))
    return site.refuse("type", "it must name types of JSON");
  const allowed = names.reduce((types, name) => types | (TYPES_BY_NAME[name] as Types), 0);
  const refusing = (name: string) =>
    nodeOf(
      guard("instanceOf", () => false, typeFault(name)),
      "type",
    );
  let union: Node | undefined;
  return testing(
    ANY & ~allowed,
    () => false,
    (input, state) => {
      union ??= unionOf(names.map(refusing));
      return refusalBy(union, input, state);
    },
  );
};

const readEnum: KeywordReader = (value, site) => {
  if (!Array.isArray(value)) return site.refuse("enum", "it must be an array");
  if (value.length === 0)
    return testing(
      ANY,
      () => false,
      () => customFault("is not allowed"),
    );
  const node = nodeOf(matching(deepCopy(value) as unknown[]), "enum") as NodeOf<"match">;
  const only = value.length === 1 && typeof value[0] === "string" ? value[0] : undefined;
  return { ...testing(ANY, node.parts.has, (input, state) => refusalBy(node, input, state)), only };
};

function uniqueItems(): Keyword {
  const check = unique() as unknown as Predicate;
  // Most such arrays hold a few names, which need no comparing by content.
  const areFewAndDistinct = (items: readonly unknown[]) =>
    items.length <= 16 && items.every((item, index) => !isReference(item) && items.indexOf(item) === index);
  return {
    types: ARRAY,
    assert(items: readonly unknown[], _state, _evaluated, failure) {
      const answer = items.length < 2 || areFewAndDistinct(items) || check(items, items);
      return answer === true ? failure : addAnswer(failure, answer);
    },
  };
}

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
      return value ? uniqueItems() : undefined;
    },
  };
}
