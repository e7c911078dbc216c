import { decodeAbsent, decodeChild } from "../core/child.ts";
import { define } from "../core/decoder.ts";
import type { Decoder } from "../core/decoder-types.ts";
import { nest } from "../core/failure.ts";
import { notAnArray, notAnObject } from "../core/faults.ts";
import type { Key } from "../core/issue.ts";
import { misuse, requireString } from "../core/misuse.ts";
import { isOptional, type Kind, type Node, nodeOf, passes } from "../core/node.ts";
import { FAILED, failWith, type Run } from "../core/run.ts";
import { isUnknown, objectSchema } from "../core/schema/algebra.ts";
import type { AcceptsMissing, Typed } from "../core/types.ts";
import { hasKey, isBuiltInKey, isObject, readKey } from "../core/values.ts";
import type { IndexInput, KeyInput, PathInput } from "./key-types.ts";

function decodeUnder(inner: Node, key: Key, isPresent: boolean, value: unknown, run: Run): unknown {
  const output = isPresent ? decodeChild(inner, value, run, key, undefined) : decodeAbsent(inner, run, key, undefined);
  return output === FAILED ? failWith(run, nest(undefined, key, run.failure)) : output;
}

export interface KeyParts {
  readonly key: string;
  readonly isBuiltIn: boolean;
}

const keyKind: Kind<KeyParts> = {
  name: "key",
  fields: ({ inner, parts }) => [[parts.key, inner]],
  decode({ inner, parts: { key, isBuiltIn } }, input, run) {
    if (!isObject(input)) return failWith(run, notAnObject(input));
    const value = isBuiltIn ? readKey(input, key) : input[key];
    return passes(inner.plain, value)
      ? value
      : decodeUnder(inner, key, value !== undefined || hasKey(input, key), value, run);
  },
  schema: ({ inner, parts }, { side, write }) =>
    side === "input" ? objectSchema([[parts.key, write(inner), !isOptional(inner)]]) : write(inner),
};

/** Beyond this, spelling out every position before an index would make the schema absurdly long. */
const DESCRIBED_POSITIONS = 100;

const indexKind: Kind<number> = {
  name: "index",
  decode({ inner, parts: wanted }, input, run) {
    if (!Array.isArray(input)) return failWith(run, notAnArray(input));
    const index = wanted < 0 && -wanted <= input.length ? input.length + wanted : wanted;
    const isPresent = index >= 0 && index < input.length;
    return decodeUnder(inner, index, isPresent, isPresent ? input[index] : undefined, run);
  },
  schema({ inner, parts: index }, { side, write }) {
    const item = write(inner);
    if (side === "output") return item;
    const isDescribed = index >= 0 && index < DESCRIBED_POSITIONS && !isUnknown(item);
    return {
      type: "array",
      ...(isDescribed && { prefixItems: [...Array.from({ length: index }, () => ({})), item] }),
      ...(!isOptional(inner) && { minItems: index < 0 ? -index : index + 1 }),
    };
  },
};

/**
 * Decodes the value under one key.
 *
 * @example
 * emu.fromKey("speed", emu.strToFloat).runOrThrow({ speed: "4.5" }); // => 4.5
 * emu.fromKey("speed", emu.strToFloat).runOrThrow({}); // throws "speed" is required
 */
export function fromKey<K extends string, D extends Typed>(
  key: K,
  decoder: D,
): Decoder<D["~output"], KeyInput<K, D["~input"], AcceptsMissing<D>>> {
  const parts = { key: requireString(key, "the key of fromKey"), isBuiltIn: isBuiltInKey(key) };
  return define(keyKind, parts, nodeOf(decoder, "argument 2 of fromKey"));
}

/**
 * As `fromKey`, but a missing key gives `null`. A bad value still fails.
 *
 * @example
 * emu.fromKeyOrNil("note", emu.string).runOrThrow({}); // => null
 * emu.fromKeyOrNil("note", emu.string).run({ note: 1 }).ok; // => false
 */
export function fromKeyOrNil<K extends string, D extends Typed>(
  key: K,
  decoder: D,
): Decoder<D["~output"] | null, KeyInput<K, D["~input"] | undefined, true>> {
  nodeOf(decoder, "argument 2 of fromKeyOrNil");
  return fromKey(key, (decoder as Typed as Decoder<unknown>).default(null)) as never;
}

/**
 * Decodes one element of an array. A negative index counts from the end.
 *
 * @example
 * emu.atIndex(-1, emu.string).runOrThrow([1, "last"]); // => "last"
 */
export function atIndex<Index extends number, D extends Typed>(
  index: Index,
  decoder: D,
): Decoder<D["~output"], IndexInput<Index, D["~input"], AcceptsMissing<D>>> {
  if (!Number.isSafeInteger(index)) misuse("an index", "an integer", index);
  return define(indexKind, index + 0, nodeOf(decoder, "argument 2 of atIndex"));
}

/**
 * Decodes the value at the end of a path of keys and indexes.
 *
 * @example
 * emu.at("users", 0, "name", emu.string).runOrThrow({ users: [{ name: "Ada" }] }); // => "Ada"
 */
export function at<const Path extends readonly Key[], D extends Typed>(
  ...args: [...path: Path, decoder: D]
): Decoder<D["~output"], PathInput<Path, D["~input"], AcceptsMissing<D>>> {
  const decoder = args.at(-1) as Typed;
  nodeOf(decoder, "the last argument of at");
  const step = (inner: Typed, key: Key): Typed => (typeof key === "number" ? atIndex(key, inner) : fromKey(key, inner));
  return (args.slice(0, -1) as Key[]).reduceRight(step, decoder) as never;
}
