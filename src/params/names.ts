/** A key, or `APPEND` for the empty brackets of `a[]`. */
export type Step = string | typeof APPEND;
export type Steps = readonly [first: string, ...rest: Step[]];

export const APPEND = null;
export const MAX_LEVELS = 32;

const OPEN = 0x5b;
const CLOSE = 0x5d;
const DOT = 0x2e;

/** Where the key that begins at `start` ends. */
function keyEnd(name: string, start: number, dots: boolean): number {
  for (let index = start; index < name.length; index++) {
    const code = name.charCodeAt(index);
    if (code === OPEN || code === CLOSE || (code === DOT && dots)) return index;
  }
  return name.length;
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
