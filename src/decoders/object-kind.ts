import { decodeAbsent, decodeChild } from "../core/child.ts";
import { type Failure, nest } from "../core/failure.ts";
import { notAnObject } from "../core/faults.ts";
import { refusal } from "../core/kinds/check.ts";
import { isOptional, type Kind, type Node, passes } from "../core/node.ts";
import { FAILED, failWith, type Run } from "../core/run.ts";
import { isAbsentAtTimes, isUnknown, objectSchema } from "../core/schema/algebra.ts";
import type { JsonSchema } from "../core/schema/types.ts";
import { type Fields, hasKey, isObject, readKey, setKey } from "../core/values.ts";

export interface Rule {
  readonly keys: readonly string[];
  readonly test: (values: Fields) => unknown;
}

/** What to do about keys outside the shape, other than to drop them. */
export interface UnknownKeys {
  /** Returns the object's failure so far. */
  handle(
    node: Node<ObjectParts>,
    input: Fields,
    output: Fields,
    failure: Failure | undefined,
    run: Run,
  ): Failure | undefined;
  readonly schema: JsonSchema;
}

export interface ObjectParts {
  /** In the order of the node's children. */
  readonly keys: readonly string[];
  readonly hasBuiltInKey: boolean;
  readonly unknownKeys: UnknownKeys | undefined;
  readonly rules: readonly Rule[];
}

function applyRules(rules: readonly Rule[], output: Fields, ofFields: Failure | undefined): Failure | undefined {
  const failedKeys = new Set<unknown>();
  for (let entry = ofFields; entry; entry = entry.earlier) failedKeys.add(entry.key);
  let failure = ofFields;
  for (const { keys, test } of rules) {
    if (keys.some((key) => failedKeys.has(key))) continue;
    const values: Fields = {};
    for (const key of keys) if (Object.hasOwn(output, key)) setKey(values, key, output[key]);
    const answer = test(values);
    // Without a key of its own, the entry is searched for duplicates: two rules may say the same.
    if (answer !== true) failure = nest(failure, undefined, nest(undefined, keys.at(-1), refusal(answer, "a rule")));
  }
  return failure;
}

export function needsFinishing({ rules, unknownKeys }: ObjectParts): boolean {
  return rules.length > 0 || unknownKeys !== undefined;
}

/** All that follows the decoding of the shape's own keys. */
export function finishObject(
  node: Node<ObjectParts>,
  input: Fields,
  output: Fields,
  ofFields: Failure | undefined,
  run: Run,
): unknown {
  const { rules, unknownKeys } = node.parts;
  let failure = rules.length > 0 ? applyRules(rules, output, ofFields) : ofFields;
  if (unknownKeys !== undefined) failure = unknownKeys.handle(node, input, output, failure, run);
  return failure === undefined ? output : failWith(run, failure);
}

export const objectKind: Kind<ObjectParts> = {
  name: "object",
  fields: ({ children, parts }) => children.map((child, index) => [parts.keys[index] as string, child]),
  decode(node, input, run) {
    if (!isObject(input)) return failWith(run, notAnObject(input));
    const {
      children,
      parts: { keys, hasBuiltInKey },
    } = node;
    const output: Fields = {};
    let failure: Failure | undefined;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      const child = children[index] as Node;
      let value = hasBuiltInKey ? readKey(input, key) : input[key];
      if (!passes(child.plain, value)) {
        const isPresent = value !== undefined || hasKey(input, key);
        value = isPresent ? decodeChild(child, value, run, key, failure) : decodeAbsent(child, run, key, failure);
        if (value === FAILED) {
          failure = nest(failure, key, run.failure);
          if (failure.count >= run.limit) return failWith(run, failure);
          continue;
        }
        if (value === undefined && !isPresent) continue;
      }
      if (hasBuiltInKey) setKey(output, key, value);
      else output[key] = value;
    }
    return failure === undefined && !needsFinishing(node.parts)
      ? output
      : finishObject(node, input, output, failure, run);
  },
  schema({ children, parts: { keys, unknownKeys } }, { side, write }) {
    const fields = children.map((child, index) => {
      const schema = write(child);
      const mayLack =
        side === "input" ? isOptional(child) : (isAbsentAtTimes(schema) ?? (isUnknown(schema) && isOptional(child)));
      return [keys[index] as string, schema, !mayLack] as const;
    });
    return { ...objectSchema(fields), ...unknownKeys?.schema };
  },
};
