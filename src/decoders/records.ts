import { decodeChild, isReadable, MISSING } from "../engine/child.ts";
import { tryBranch } from "../engine/memo.ts";
import type { Run } from "../engine/run.ts";
import { leavesOut, type SkipOptions, skipIn } from "../engine/skip.ts";
import { define } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import { decodeMapError } from "../fluent/kinds/transform.ts";
import type { Typed } from "../fluent/types.ts";
import { type Failure, leaf, nest } from "../issues/failure.ts";
import { notAnObject } from "../issues/faults.ts";
import type { Issue } from "../issues/issue.ts";
import { createNode } from "../nodes/create.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { ANY_STRING, isPrimitive } from "../nodes/primitive.ts";
import { clip, quote } from "../support/text.ts";
import { type Fields, isMap, type Key, setForeignKey } from "../support/values.ts";

function asProperty(key: unknown): PropertyKey {
  return typeof key === "symbol" ? key : String(key);
}

function duplicateKeyFault(step: Key): Failure {
  const key = typeof step === "string" ? clip(step) : step;
  const message = `${quote(`${step}`)} is the same key as an earlier one, once decoded`;
  return leaf((path) => ({ code: "unknown_key", message, path, key, hint: "duplicate" }));
}

/** An object's keys are text, so a numeral that the node refuses for its type gets a second try as a number. */
function decodeRecordKey(node: Node, key: unknown, run: Run, step: Key, before: Failure | undefined): unknown {
  const output = decodeChild(node, key, run, step, before);
  if (output !== FAILED || typeof key !== "string" || `${Number(key)}` !== key) return output;
  const { types = [], constants = [] } = run.failure.alternatives ?? {};
  const wantsNumber = types.includes("number") || types.includes("integer") || constants.includes(Number(key));
  return wantsNumber ? decodeChild(node, Number(key), run, step, before) : FAILED;
}

/** The path cannot tell a key from its value, so the message does. The program's own wording stays. */
export function blameKey(issue: Issue): string {
  if (issue.own || (issue.code === "custom" && !issue.generic)) return issue.message;
  issue.hint = "key";
  return `the key is not valid: ${issue.message}`;
}

function store(target: Fields | Map<unknown, unknown>, key: unknown, value: unknown): void {
  if (target instanceof Map) target.set(key, value);
  else if (typeof key === "symbol") Reflect.set(target, key, value);
  else setForeignKey(target, String(key), value);
}

/** Under `params` a value may come out as `MISSING`, and the entry is then left out whatever its key. */
export function decodeEntries(
  { kind, children: [keyNode, valueNode], parts: skip }: NodeOf<"record" | "mapOf">,
  keys: Iterable<unknown>,
  read: (key: never) => unknown,
  run: Run,
): unknown {
  const output = kind === "record" ? {} : new Map();
  let failure = undefined as Failure | undefined;
  const decodeKey = Array.isArray(keys) ? decodeRecordKey : decodeChild;
  // Keys that pass untouched differ as they did in the input.
  const newKeys = keyNode.primitive === ANY_STRING ? undefined : new Set();
  const identityOf = (key: unknown) => (kind === "record" ? asProperty(key) : key);

  /** Stores one entry, or adds its faults to `failure`. */
  const addEntry = (key: unknown, step: Key): void => {
    const before = failure;
    const { pending } = run;
    let newKey = isPrimitive(keyNode.primitive, key) ? key : decodeKey(keyNode, key, run, step, failure);
    if (newKey !== FAILED && newKeys?.has(identityOf(newKey))) newKey = failWith(run, duplicateKeyFault(step));
    if (newKey === FAILED) failure = nest(failure, step, run.failure);
    if (failure !== undefined && (skip || failure.count >= run.limit)) return;
    const item = read(key as never);
    const value = isPrimitive(valueNode.primitive, item) ? item : decodeChild(valueNode, item, run, step, failure);
    if (value === MISSING) {
      failure = before;
      run.pending = pending;
      return;
    }
    if (value !== FAILED || !skip) newKeys?.add(identityOf(newKey));
    // Joined without a key, so that the same issue of key and value is reported once.
    if (value === FAILED && newKey === FAILED) failure = nest(failure, undefined, nest(undefined, step, run.failure));
    else if (value === FAILED) failure = nest(failure, step, run.failure);
    if (failure === undefined) store(output, newKey, value);
  };

  let position = 0;
  for (const key of keys) {
    // A path holds only strings and numbers; any other key of a `Map` goes by its position.
    const step = typeof key === "string" || Number.isFinite(key) ? (key as Key) : position;
    position++;
    if (skip)
      tryBranch(
        valueNode,
        key,
        run,
        () => addEntry(key, step),
        () => failure === undefined,
      );
    else addEntry(key, step);
    if (failure !== undefined && skip && leavesOut(skip, failure, run)) failure = undefined;
    if (failure !== undefined && failure.count >= run.limit) break;
  }
  return failure === undefined ? output : failWith(run, failure);
}

function decodeRecord(node: NodeOf<"record">, input: unknown, run: Run): unknown {
  return isReadable(node, input, run)
    ? decodeEntries(node, Object.keys(input), (key: string) => input[key], run)
    : failWith(run, notAnObject(input));
}

function entryNodes(key: unknown, value: unknown, owner: string): [Node, Node] {
  const keyNode = nodeOf(key, `argument 1 of ${owner}`);
  return [
    createNode("mapError", decodeMapError, blameKey, keyNode, undefined, keyNode.primitive),
    nodeOf(value, `argument 2 of ${owner}`),
  ];
}

/** Any of the keys may be absent, which shows in the type when they are few. */
type Entries<K extends PropertyKey, Value> =
  Record<never, never> extends Record<K, Value> ? Record<K, Value> : { [P in K]?: Value };

type TextKey<K> = unknown extends K ? string : K & string;
type InputKey<K> = unknown extends K ? string : K & (string | number);

/**
 * An object with any keys, each key and each value decoded.
 *
 * @example
 * emu.record(emu.string, emu.strToInt).runOrThrow({ a: "1", b: "2" }); // => { a: 1, b: 2 }
 */
export function record<K extends PropertyKey, KeyInput, Output, Input>(
  key: Typed<K, KeyInput>,
  value: Typed<Output, Input>,
  options?: SkipOptions,
): Decoder<Entries<K, Output>, Entries<InputKey<KeyInput>, Input>> {
  return define("record", decodeRecord, skipIn(options), undefined, entryNodes(key, value, "record"));
}

function decodeMapOf(node: NodeOf<"mapOf">, input: unknown, run: Run): unknown {
  if (isReadable(node, input, run)) return decodeEntries(node, Object.keys(input), (key: string) => input[key], run);
  if (isMap(input)) return decodeEntries(node, input.keys(), (key) => input.get(key), run);
  return failWith(run, notAnObject(input));
}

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
  ([TextKey<KeyInput>] extends [never] ? never : Entries<TextKey<KeyInput>, Input>) | Map<KeyInput, Input>
> {
  return define("mapOf", decodeMapOf, undefined, undefined, entryNodes(key, value, "mapOf"));
}
