/** The choices behind one generated input. The same seed makes the same input again. */
export class Dice {
  #state: number;
  /** Makes an input for the enclosing recursive decoder. */
  recur: Sample = () => null;

  constructor(seed: number) {
    this.#state = seed;
  }

  below(count: number): number {
    this.#state = (Math.imul(this.#state, 1_664_525) + 1_013_904_223) | 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 15), 0x2c1b3c6d);
    return (mixed >>> 8) % count;
  }

  pick<T>(options: readonly T[]): T {
    return options[this.below(options.length)] as T;
  }

  some<T>(make: () => T): T[] {
    return Array.from({ length: this.below(4) }, make);
  }
}

/** Makes an input that is likely to fit a decoder. */
export type Sample = (dice: Dice) => unknown;

export const AWKWARD_TEXTS = ['"', "'", "\\", "a\nb", "\u2028", "`$" + "{x}`", "*/", "", "__proto__", "constructor"];

/** Mostly a few plain keys, so that decoders which read the same input often meet at one. */
export const KEYS = [..."aaaaaabbbbbbcccc", "type", "type", "0", "toString", "$ref", "properties", ...AWKWARD_TEXTS];

const JSON_STRAYS = [
  null,
  true,
  false,
  0,
  1,
  -1,
  2.5,
  7,
  2 ** 53,
  "",
  " ",
  "a",
  "b",
  "12",
  "😀",
  [],
  [1],
  {},
  { a: 1 },
];
const OTHER_STRAYS = [undefined, Number.NaN, -0, 1 / 0, 3n, Symbol.for("a"), new Date(0), new Map(), [undefined]];

export const stray: Sample = (dice) => dice.pick<unknown>(dice.below(4) > 0 ? JSON_STRAYS : OTHER_STRAYS);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** An input for several decoders at once, as far as their wishes can be joined. */
export function merged(first: unknown, second: unknown): unknown {
  if (!isRecord(first) || !isRecord(second)) return isRecord(second) ? second : (first ?? second);
  const both = Object.keys(second).filter((key) => Object.hasOwn(first, key));
  return { ...first, ...second, ...Object.fromEntries(both.map((key) => [key, merged(first[key], second[key])])) };
}

/** A copy with one part replaced, removed or added, or with one object's prototype taken away. */
export function damaged(value: unknown, dice: Dice): unknown {
  if (!(Array.isArray(value) || isRecord(value)) || dice.below(8) === 0) return stray(dice);
  const entries: [string, unknown][] = Object.entries(value);
  const target = entries[dice.below(entries.length || 1)];
  const action = dice.below(6);
  if (target === undefined || action === 0) entries.push([dice.pick(KEYS), stray(dice)]);
  else if (action === 1) entries.splice(entries.indexOf(target), 1);
  else target[1] = damaged(target[1], dice);
  if (Array.isArray(value)) return entries.map(([, item]) => item);
  return Object.setPrototypeOf(Object.fromEntries(entries), dice.below(10) === 0 ? null : Object.prototype);
}

/** What would arrive if the value were sent as JSON. */
export function asJson(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value, (_, part) => (typeof part === "bigint" ? Number(part) : part)) ?? "null");
}
