import { date } from "../decoders/primitives.ts";

type Pairs = Map<object, Set<object>>;

/** What a value holds, for the kinds of value that decoders build afresh on each run. */
function contentOf(value: object): [kind: string, parts: Map<unknown, unknown>] | undefined {
  if (Array.isArray(value))
    return ["array", new Map<unknown, unknown>(Object.entries(value)).set("length", value.length)];
  if (value instanceof Map) return ["map", value];
  const time = date.run(value);
  if (time.ok) return ["date", new Map([["time", time.value.getTime()]])];
  const prototype = Object.getPrototypeOf(value);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  return isPlain ? ["object", new Map(Object.entries(value))] : undefined;
}

/** Notes that two objects are being compared. A pair that comes up again is a cycle, or is settled. */
function isNewPair(seen: Pairs, a: object, b: object): boolean {
  const partners = seen.get(a) ?? new Set();
  if (partners.has(b)) return false;
  seen.set(a, partners.add(b));
  return true;
}

/** Arrays, plain objects, maps and dates compare by content, all else by identity. `NaN` equals `NaN`. */
export function isSame(previous: unknown, next: unknown): boolean {
  const seen: Pairs = new Map();
  // A list and not recursion: `raw` lets through values of any depth.
  const pairs: [unknown, unknown][] = [[previous, next]];
  for (const [a, b] of pairs) {
    if (a === b || Object.is(a, b)) continue;
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
    if (!isNewPair(seen, a, b)) continue;
    const [mine, theirs] = [contentOf(a), contentOf(b)];
    if (!mine || !theirs || mine[0] !== theirs[0] || mine[1].size !== theirs[1].size) return false;
    for (const [key, part] of mine[1]) {
      if (!theirs[1].has(key)) return false;
      pairs.push([part, theirs[1].get(key)]);
    }
  }
  return true;
}
