import { type Fields, isPlainObject, isReference, timeOf } from "./values.ts";

function isContainer(value: unknown): value is Fields {
  return Array.isArray(value) || isPlainObject(value);
}

/**
 * Returns a function that gives equal values one number. Arrays, plain objects and dates compare by content, in time
 * linear in their size and at any depth. Where a value contains itself, that place compares by identity.
 */
export function numberByContent(): (value: unknown) => number {
  const byIdentity = new Map<unknown, number>();
  const byContent = new Map<string, number>();
  let count = 0;
  const numberIn = <K>(numbers: Map<K, number>, key: K): number => {
    if (!numbers.has(key)) numbers.set(key, count++);
    return numbers.get(key) as number;
  };
  const known = (value: unknown): number => {
    const time = isReference(value) ? timeOf(value) : Number.NaN;
    return Number.isNaN(time) ? numberIn(byIdentity, value) : numberIn(byContent, `date ${time}`);
  };
  const summary = (value: Fields): string => {
    const members = Object.keys(value).map((key) => `${known(key)}:${known(value[key])}`);
    return Array.isArray(value) ? `${value.length}[${members}` : `{${members.sort()}`;
  };
  return (root) => {
    const stack: [value: unknown, isOpen: boolean][] = [[root, false]];
    for (let top = stack.pop(); top; top = stack.pop()) {
      const [value, isOpen] = top;
      if (isOpen) {
        byIdentity.set(value, numberIn(byContent, summary(value as Fields)));
      } else if (isContainer(value) && !byIdentity.has(value)) {
        known(value);
        stack.push([value, true]);
        for (const member of Object.values(value)) if (isReference(member)) stack.push([member, false]);
      }
    }
    return known(root);
  };
}
