import { copyFields, type Fields, isPlainObject, partOf, setForeignKey } from "../support/values.ts";
import type { Origin, ParsedTexts } from "./origins.ts";
import { haveSameInput, isCopy, isUnchanged, isUnread, originsOfPart } from "./origins.ts";

/** An output, or a part of one. */
export interface Output {
  readonly value: unknown;
  readonly origins: readonly Origin[];
}

/** Two outputs, and what the input of both has in the same place. */
type Pair = readonly [first: Output, second: Output, input: unknown];

function areMergeable(first: unknown, second: unknown): boolean {
  if (Array.isArray(first)) return Array.isArray(second) && first.length === second.length;
  return isPlainObject(first) && isPlainObject(second);
}

/** The one that stands, or `undefined` if the two are to be merged. */
function winnerOf([first, second, input]: Pair, parsed: ParsedTexts): Output | undefined {
  if (Object.is(first.value, second.value)) return first;
  if (input !== undefined && Object.is(second.value, input)) return first;
  if (input !== undefined && Object.is(first.value, input)) return second;
  const readSame = second.value !== undefined && haveSameInput(first.origins, second.origins);
  if (readSame && isUnchanged(second.value, second.origins)) return first;
  if (readSame && isUnchanged(first.value, first.origins)) return second;
  if (areMergeable(first.value, second.value)) return undefined;
  if (readSame && isCopy(second.value, second.origins, parsed)) return first;
  return isUnread(second.origins) && !isUnread(first.origins) ? first : second;
}

/** Where the two differ, what was decoded wins over what was only passed on, and otherwise the second. */
export function mergeOutputs(whole: Pair, parsed: ParsedTexts = new Map()): unknown {
  // By both of their parts: an output may hold one object in many places.
  const merges = new Map<unknown, Map<unknown, Fields>>();
  // A list and no recursion, as parsed JSON may be deeper than the stack.
  const unfilled: [Fields, Pair][] = [];
  const start = (pair: Pair): unknown => {
    const winner = winnerOf(pair, parsed);
    if (winner) return winner.value;
    const [{ value: mine }, { value: theirs }] = pair;
    const known = merges.get(mine)?.get(theirs);
    if (known) return known;
    const merged = Array.isArray(mine) ? ([...mine] as unknown as Fields) : copyFields(mine as Fields);
    merges.set(mine, (merges.get(mine) ?? new Map()).set(theirs, merged));
    unfilled.push([merged, pair]);
    return merged;
  };
  const result = start(whole);
  for (const [merged, [first, second, input]] of unfilled) {
    const isArray = Array.isArray(merged);
    for (const [key, theirs] of Object.entries(second.value as Fields)) {
      const inside = ({ value, origins }: Output): Output => ({
        value: (value as Fields)[key],
        origins: originsOfPart(origins, isArray ? Number(key) : key, parsed),
      });
      const differs = Object.hasOwn(merged, key) && !Object.is(merged[key], theirs);
      const value = differs ? start([inside(first), inside(second), partOf(input, key)]) : theirs;
      if (isArray) merged[key] = value;
      else setForeignKey(merged, key, value);
    }
  }
  return result;
}
