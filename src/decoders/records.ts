import { decodeChild } from "../core/child.ts";
import { define } from "../core/decoder.ts";
import type { Decoder } from "../core/decoder-types.ts";
import { type Failure, nest } from "../core/failure.ts";
import { notAnObject } from "../core/faults.ts";
import type { Key } from "../core/issue.ts";
import { type Kind, type Node, nodesOf, passes } from "../core/node.ts";
import { FAILED, failWith, type Run } from "../core/run.ts";
import { intersect } from "../core/schema/intersect.ts";
import { keepsInput } from "../core/schema/passage.ts";
import type { JsonSchema, SchemaWriter } from "../core/schema/types.ts";
import type { Typed } from "../core/types.ts";
import { type Fields, isObject, setForeignKey, tagOf } from "../core/values.ts";

function decodeEntries<Target>(
  { children }: Node,
  keys: Iterable<unknown>,
  read: (key: never) => unknown,
  target: Target,
  store: (target: Target, key: never, value: unknown) => void,
  run: Run,
): unknown {
  const [keyNode, valueNode] = children as [Node, Node];
  let failure: Failure | undefined;
  let position = 0;
  for (const key of keys) {
    // A path holds only strings and numbers; any other key of a `Map` goes by its position.
    const step = typeof key === "string" || Number.isFinite(key) ? (key as Key) : position;
    position++;
    const newKey = passes(keyNode.plain, key) ? key : decodeChild(keyNode, key, run, step, failure);
    if (newKey === FAILED) failure = nest(failure, step, run.failure);
    if (failure !== undefined && failure.count >= run.limit) break;
    const item = read(key as never);
    const value = passes(valueNode.plain, item) ? item : decodeChild(valueNode, item, run, step, failure);
    // Joined without a key, so that the same complaint about key and value is reported once.
    if (value === FAILED)
      failure =
        newKey === FAILED
          ? nest(failure, undefined, nest(undefined, step, run.failure))
          : nest(failure, step, run.failure);
    if (failure === undefined) store(target, newKey as never, value);
    else if (failure.count >= run.limit) break;
  }
  return failure === undefined ? target : failWith(run, failure);
}

function entriesSchema({ children }: Node, writer: SchemaWriter): JsonSchema {
  const [keyNode, valueNode] = children as [Node, Node];
  const names =
    writer.side === "input" || keepsInput(keyNode, "whole") ? intersect(writer.write(keyNode), { type: "string" }) : {};
  const saysMore = Object.keys(names).some((keyword) => keyword !== "type");
  return { type: "object", ...(saysMore && { propertyNames: names }), additionalProperties: writer.write(valueNode) };
}

function storeField(target: Fields, key: PropertyKey, value: unknown): void {
  if (typeof key === "symbol") Reflect.set(target, key, value);
  else setForeignKey(target, String(key), value);
}

const recordKind: Kind = {
  name: "record",
  schema: entriesSchema,
  decode: (node, input, run) =>
    isObject(input)
      ? decodeEntries(node, Object.keys(input), (key: string) => input[key], {}, storeField, run)
      : failWith(run, notAnObject(input)),
};

/** Any of the keys may be absent, which shows in the type when they are few. */
type Entries<K extends PropertyKey, Value> =
  Record<never, never> extends Record<K, Value> ? Record<K, Value> : { [P in K]?: Value };

type InputKey<K> = unknown extends K ? string : K & string;

/**
 * An object with any keys, each key and each value decoded.
 *
 * @example
 * emu.record(emu.string, emu.strToInt).runOrThrow({ a: "1", b: "2" }); // => { a: 1, b: 2 }
 */
export function record<K extends PropertyKey, KeyInput, Output, Input>(
  key: Typed<K, KeyInput>,
  value: Typed<Output, Input>,
): Decoder<Entries<K, Output>, Entries<InputKey<KeyInput>, Input>> {
  return define(recordKind, undefined, undefined, nodesOf([key, value], "record"));
}

function isMap(value: unknown): value is Map<unknown, unknown> {
  try {
    // Only a real map, of whatever realm, or a proxy of one can answer this.
    return tagOf(value) === "Map" && (value as Map<unknown, unknown>).size >= 0;
  } catch {
    return false;
  }
}

function storeEntry(target: Map<unknown, unknown>, key: unknown, value: unknown): void {
  target.set(key, value);
}

const mapOfKind: Kind = {
  name: "mapOf",
  schema: (node, writer) => (writer.side === "input" ? entriesSchema(node, writer) : {}),
  decode(node, input, run) {
    if (isObject(input))
      return decodeEntries(node, Object.keys(input), (key: string) => input[key], new Map(), storeEntry, run);
    if (isMap(input)) return decodeEntries(node, input.keys(), (key) => input.get(key), new Map(), storeEntry, run);
    return failWith(run, notAnObject(input));
  },
};

/**
 * An object or a `Map` as a new `Map`, each key and each value decoded.
 *
 * @example
 * emu.mapOf(emu.strToInt, emu.string).runOrThrow({ 1: "a" }); // => new Map([[1, "a"]])
 */
export function mapOf<K, KeyInput, Output, Input>(
  key: Typed<K, KeyInput>,
  value: Typed<Output, Input>,
): Decoder<
  Map<K, Output>,
  ([InputKey<KeyInput>] extends [never] ? never : Entries<InputKey<KeyInput>, Input>) | Map<KeyInput, Input>
> {
  return define(mapOfKind, undefined, undefined, nodesOf([key, value], "mapOf"));
}
