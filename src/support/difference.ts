import { oldestFirst } from "./chains.ts";
import { isReference, type Key, timeOf } from "./values.ts";

/** Two parts to compare, linked to the pair that holds them. */
interface Pair {
  readonly got: unknown;
  readonly wanted: unknown;
  readonly key: Key;
  readonly earlier: Pair | undefined;
}

/** The parts of two values, side by side. */
export type Members = [key: Key, got: unknown, wanted: unknown][];

export interface Difference {
  readonly path: Key[];
  readonly wanted: unknown;
}

/**
 * The first place at which two values differ, at any depth and through cycles. `membersOf` says what equal means: for
 * two values that are not identical, it gives the parts to compare next, or `undefined` if they differ.
 */
export function firstDifference(
  got: unknown,
  wanted: unknown,
  membersOf: (got: unknown, wanted: unknown) => Members | undefined,
): Difference | undefined {
  const compared = new Map<unknown, Set<unknown>>();
  const stack: Pair[] = [{ got, wanted, key: "", earlier: undefined }];
  for (let pair = stack.pop(); pair; pair = stack.pop()) {
    if (Object.is(pair.got, pair.wanted) || compared.get(pair.got)?.has(pair.wanted)) continue;
    const members = membersOf(pair.got, pair.wanted);
    if (members === undefined) {
      const [, ...path] = oldestFirst(pair).map(({ key }) => key);
      return { path, wanted: pair.wanted };
    }
    compared.set(pair.got, (compared.get(pair.got) ?? new Set()).add(pair.wanted));
    for (const [key, mine, theirs] of members.reverse()) stack.push({ got: mine, wanted: theirs, key, earlier: pair });
  }
  return undefined;
}

/** What a value holds, for the kinds of value that decoders build afresh on each run. */
function contentOf(value: unknown): [kind: string, parts: Map<unknown, unknown>] | undefined {
  if (!isReference(value)) return undefined;
  if (Array.isArray(value))
    return ["array", new Map<unknown, unknown>(Object.entries(value)).set("length", value.length)];
  if (value instanceof Map) return ["map", value];
  if (!Number.isNaN(timeOf(value))) return ["date", new Map([["time", timeOf(value)]])];
  const prototype = Object.getPrototypeOf(value);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  return isPlain ? ["object", new Map(Object.entries(value))] : undefined;
}

function exactMembers(a: unknown, b: unknown): Members | undefined {
  if (a === b) return [];
  const [mine, theirs] = [contentOf(a), contentOf(b)];
  if (!mine || !theirs || mine[0] !== theirs[0] || mine[1].size !== theirs[1].size) return undefined;
  if (![...mine[1].keys()].every((key) => theirs[1].has(key))) return undefined;
  return [...mine[1]].map(([key, part], index) => [index, part, theirs[1].get(key)]);
}

/** Arrays, plain objects, maps and dates compare by content, all else by identity. `{ a: undefined }` is not `{}`. */
export function hasSameContent(a: unknown, b: unknown): boolean {
  return firstDifference(a, b, exactMembers) === undefined;
}
