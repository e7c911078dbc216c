import { BYTE_ORDER_MARK } from "../issues/faults.ts";

/** A key, or `APPEND` for the empty brackets of `a[]`. */
export type Step = string | typeof APPEND;
export type Steps = readonly [first: string, ...rest: Step[]];

export const APPEND = null;
export const MAX_LEVELS = 32;

const OPEN = 0x5b;
const CLOSE = 0x5d;
const DOT = 0x2e;

/** The first name in a file keeps its byte order mark. In `process.env`, that name may stand anywhere. */
export function withoutMark(name: string): string {
  return name[0] === BYTE_ORDER_MARK ? name.slice(1) : name;
}

/** Where the key that begins at `start` ends. */
function keyEnd(name: string, start: number, dots: boolean): number {
  for (let index = start; index < name.length; index++) {
    const code = name.charCodeAt(index);
    if (code === OPEN || code === CLOSE || (code === DOT && dots)) return index;
  }
  return name.length;
}

/** Whether a name is one key that starts with a letter, and so is neither an index nor the start of JSON. */
export function isWord(name: string, dots: boolean): boolean {
  const letter = name.charCodeAt(0) | 0x20;
  return letter >= 0x61 && letter <= 0x7a && keyEnd(name, 1, dots) === name.length;
}

/**
 * Splits a name such as `a[b][].c` into its steps, stopping one past `MAX_LEVELS`. Gives `undefined` for a
 * name that is a single key: a plain one, or one outside the grammar, such as `a[b` or `a..b`, so that
 * nothing sent is lost or guessed at.
 */
export function parseName(name: string, dots: boolean): Steps | undefined {
  let index = keyEnd(name, 0, dots);
  if (index === 0 || index === name.length) return undefined;
  const steps: [string, ...Step[]] = [name.slice(0, index)];
  while (index < name.length && steps.length <= MAX_LEVELS) {
    const isBracket = name.charCodeAt(index) === OPEN;
    const end = keyEnd(name, index + 1, !isBracket);
    const isWellFormed = isBracket ? name[end] === "]" : dots && name[index] === "." && end > index + 1;
    if (!isWellFormed) return undefined;
    steps.push(name.slice(index + 1, end) || APPEND);
    index = isBracket ? end + 1 : end;
  }
  return steps;
}

/** Enough for the forms of a program, and too few to matter if a sender makes names up. */
const KNOWN_NAMES = 1000;
const KNOWN_NAME_LENGTH = 100;

/** The same names come with every request, and taking them apart is much of the work. */
export function remembering<T>(read: (name: string) => T): (name: string) => T {
  const known = new Map<string, T>();
  let unkept = 0;
  return (name) => {
    const found = known.get(name);
    if (found !== undefined || name.length > KNOWN_NAME_LENGTH) return found ?? read(name);
    if (known.size >= KNOWN_NAMES) {
      // To start afresh at once would have a form with more names than this pay for the cache, and never gain from it.
      if (++unkept < KNOWN_NAMES * 100) return read(name);
      unkept = 0;
      known.clear();
    }
    // A slice of a query would keep all of it alive.
    const own = name.split("").join("");
    const result = read(own);
    known.set(own, result);
    return result;
  };
}

const withDots = /* @__PURE__ */ remembering((name): Steps => parseName(name, true) ?? [name]);
const withoutDots = /* @__PURE__ */ remembering((name): Steps => parseName(name, false) ?? [name]);

export function stepsOf(name: string, dots: boolean): Steps {
  return dots ? withDots(name) : withoutDots(name);
}
