/** A key, or `APPEND` for the empty brackets of `a[]`. */
export type Step = string | typeof APPEND;

export const APPEND = null;
export const MAX_LEVELS = 32;

/**
 * Splits a name such as `a[b][].c` into its steps, stopping one past `MAX_LEVELS`. A name that does not
 * follow the grammar, such as `a[b` or `a..b`, is a single key, so that nothing sent is lost or guessed at.
 */
export function parseName(name: string, dots: boolean): Step[] {
  const firstEnd = name.search(dots ? /[[\].]/ : /[[\]]/);
  if (firstEnd <= 0) return [name];
  const steps: Step[] = [name.slice(0, firstEnd)];
  const next = dots ? /\[([^[\]]*)\]|\.([^[\].]+)/y : /\[([^[\]]*)\]/y;
  next.lastIndex = firstEnd;
  while (next.lastIndex < name.length && steps.length <= MAX_LEVELS) {
    const found = next.exec(name);
    if (found === null) return [name];
    steps.push(found[1] || found[2] || APPEND);
  }
  return steps;
}
