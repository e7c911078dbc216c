import { unknownKeyFault } from "../../decoders/unknown-keys.ts";
import { type Failure, nest } from "../../issues/failure.ts";
import { missingFault } from "../../issues/faults.ts";
import type { Fields } from "../../support/values.ts";
import { evaluateMember } from "./evaluate.ts";
import { OBJECT } from "./json-types.ts";
import { type Assertion, type Evaluation, type Schema, type Tag, UNWORDED } from "./schema.ts";
import { entriesAt, expressionOf, type KeywordReader, namesIn, type Site } from "./site.ts";

// The keywords that say which keys an object has, and what is under each. They are read as one, so that one pass over the
// keys is enough for most objects. As in JSON, an object has only its own keys, and none that holds `undefined`.

const MEMBER_KEYWORDS = ["properties", "required", "patternProperties", "additionalProperties"];

/** `false` refuses the key itself. */
type MemberSchema = Schema | false;

/** A key of `properties` or `required`. */
interface Member {
  readonly key: string;
  readonly schema: MemberSchema | undefined;
  readonly isRequired: boolean;
  /** The member that came next in the last input. Inputs tend to have one order, which saves looking keys up. */
  next: Member | undefined;
}

export function has(input: Fields, key: string): boolean {
  return Object.hasOwn(input, key) && input[key] !== undefined;
}

export function keysOf(input: Fields): string[] {
  return Object.keys(input).filter((key) => input[key] !== undefined);
}

export function memberSchema(schema: unknown, site: Site, step: string): MemberSchema {
  return schema !== false && site.inside(schema, step);
}

export function underKey(
  schema: MemberSchema,
  value: unknown,
  key: string,
  state: Evaluation,
  failure: Failure | undefined,
): Failure | undefined {
  if (schema) return evaluateMember(schema, value, key, state, failure);
  return nest(failure, key, state.isQuick ? UNWORDED : unknownKeyFault(key));
}

export function requiring(keys: readonly string[]): Assertion<Fields> {
  return (input, state, _evaluated, earlier) => {
    let failure = earlier;
    for (const key of keys) {
      if (has(input, key)) continue;
      if (state.isQuick) return UNWORDED;
      failure = nest(failure, key, missingFault(key));
    }
    return failure;
  };
}

function tagIn(members: ReadonlyMap<string, Member>): Tag | undefined {
  for (const { key, schema } of members.values()) {
    const only = schema ? schema.keywords.find(({ only }) => only !== undefined)?.only : undefined;
    if (only !== undefined) return [key, only];
  }
  return undefined;
}

/** `patternProperties` and `additionalProperties`. */
function otherKeys(site: Site, members: ReadonlyMap<string, Member>): Assertion<Fields> | undefined {
  const { additionalProperties } = site.schema;
  const patterns = entriesAt(site, "patternProperties").map(([source, schema]) => ({
    expression: expressionOf(source, site, "patternProperties"),
    schema: memberSchema(schema, site, `patternProperties/${source}`),
  }));
  const additional =
    additionalProperties === undefined ? undefined : memberSchema(additionalProperties, site, "additionalProperties");
  if (patterns.length === 0 && additional === undefined) return undefined;
  return (input, state, evaluated, earlier) => {
    let failure = earlier;
    for (const key of Object.keys(input)) {
      const value = input[key];
      if (value === undefined) continue;
      let isTaken = members.size > 0 && members.get(key)?.schema !== undefined;
      for (const { expression, schema } of patterns) {
        if (state.isFull(failure) || !expression.test(key)) continue;
        isTaken = true;
        failure = underKey(schema, value, key, state, failure);
      }
      if (state.isFull(failure)) break;
      if (!isTaken && additional !== undefined) failure = underKey(additional, value, key, state, failure);
      if (isTaken || additional !== undefined) evaluated?.add(key);
    }
    return failure;
  };
}

export const readMembers: KeywordReader = (_value, site, keyword) => {
  if (keyword !== MEMBER_KEYWORDS.find((each) => site.schema[each] !== undefined)) return undefined;
  const properties = entriesAt(site, "properties");
  const required = [...new Set(namesIn(site.schema.required ?? [], site, "required"))];
  const members = new Map<string, Member>(
    required.map((key) => [key, { key, schema: undefined, isRequired: true, next: undefined }]),
  );
  for (const [key, source] of properties) {
    const schema = memberSchema(source, site, `properties/${key}`);
    members.set(key, { key, schema, isRequired: members.has(key), next: undefined });
  }
  const [findMissing, assertOthers, tag] = [requiring(required), otherKeys(site, members), tagIn(members)];
  const hasPatterns = site.schema.patternProperties !== undefined;
  const start: Member = { key: "", schema: undefined, isRequired: false, next: undefined };

  const assertNamed: Assertion<Fields> = (input, state, evaluated, earlier) => {
    // A branch that was not meant is out before any of its large members is looked at.
    if (state.isQuick && tag && input[tag[0]] !== tag[1] && has(input, tag[0])) return UNWORDED;
    let failure = earlier;
    let found = 0;
    let hasOthers = hasPatterns;
    let last = start;
    for (const key in input) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 answers this spelling at no cost
      if (!Object.prototype.hasOwnProperty.call(input, key)) continue;
      const value = input[key];
      const member = last.next?.key === key ? last.next : members.get(key);
      if (member?.schema === undefined) hasOthers = true;
      if (member === undefined || value === undefined) continue;
      if (last.next !== member) last.next = member;
      last = member;
      if (member.isRequired) found++;
      if (member.schema === undefined) continue;
      evaluated?.add(key);
      failure = underKey(member.schema, value, key, state, failure);
      if (failure !== undefined && state.isFull(failure)) return failure;
    }
    if (found < required.length) failure = findMissing(input, state, evaluated, failure);
    return hasOthers && assertOthers && !state.isFull(failure)
      ? assertOthers(input, state, evaluated, failure)
      : failure;
  };
  const assert =
    members.size === 0 ? assertOthers : properties.length === 0 && !assertOthers ? findMissing : assertNamed;
  return assert && { types: OBJECT, assert, tag, required, named: properties.map(([key]) => key) };
};
