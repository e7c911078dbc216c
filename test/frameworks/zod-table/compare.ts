// Runs both columns of a row, alone and under the rows that wrap it, and collects the inputs on which they differ.
import { isDeepStrictEqual } from "node:util";
import { inputsFor } from "./inputs.ts";
import type { Row } from "./page.ts";
import { build, type Pair, settingsFor, type Untyped } from "./pairs.ts";

export interface Outcome {
  ok: boolean;
  value?: Untyped;
  /** The messages that the rows word themselves, "no" and "bad", each after its path: `a.0:no`. */
  own: string[];
}

export interface Difference {
  pair: Pair;
  /** What the innermost row is given: `undefined` for a missing key. */
  input: Untyped;
  isMissing: boolean;
  zod: Outcome;
  emu: Outcome;
}

function ownIn(issues: { path: PropertyKey[]; message: string }[]): string[] {
  const own = issues.filter(({ message }) => message === "no" || message === "bad");
  return [...new Set(own.map(({ path, message }) => `${path.join(".")}:${message}`))].sort();
}

function byZod({ schema }: Pair, input: unknown): Outcome {
  try {
    const { success, data, error } = schema.safeParse(input);
    return success ? { ok: true, value: data, own: [] } : { ok: false, own: ownIn(error.issues) };
  } catch {
    // Zod 3 throws where it cannot coerce, as for a symbol.
    return { ok: false, own: [] };
  }
}

function byEmu({ decoder }: Pair, input: unknown): Outcome {
  const { ok, value, issues } = decoder.run(input);
  return ok ? { ok, value, own: [] } : { ok, own: ownIn(issues) };
}

const MISSING = Symbol("a missing key");
const asKey = (input: unknown) => (input === MISSING ? {} : { a: input });

/** A row of the page, around another. */
interface Wrapper {
  zod: string;
  /** The name in the row that stands for what it wraps. By default `s`; `o` is an object with it under `a`. */
  place?: "t" | "o" | "s and t";
  /** Puts an input where the wrapped row will get it. */
  hold?: (input: unknown) => unknown;
  names?: object;
}

const KEY: Wrapper = { zod: "z.object({ a: s })", hold: asKey };
const CONTAINERS: Wrapper[] = [
  KEY,
  { zod: "o.partial()", place: "o", hold: asKey },
  { zod: "o.required()", place: "o", hold: asKey },
  { zod: "z.array(s)", hold: (input) => [input] },
  { zod: "z.tuple([s, t])", hold: (input) => [input, 1] },
  { zod: "z.record(s, t)", place: "t", hold: asKey },
];
const METHODS: Wrapper[] = [
  { zod: "s.optional()" },
  { zod: "s.nullable()" },
  { zod: "s.nullish()" },
  { zod: "s.default(v)" },
  { zod: "s.prefault(v)" },
  { zod: "s.catch(v)" },
  { zod: 's.refine(isOk, "no")' },
  { zod: "s.transform(f)" },
  { zod: "s.transform(f)", names: { f: () => undefined } },
  { zod: "s.pipe(t)", place: "s and t" },
  { zod: "s.pipe(t)", place: "t" },
  { zod: "s.or(t)" },
  { zod: "s.or(t)", place: "t" },
  { zod: "z.lazy(() => s)" },
];

export interface Comparison {
  differences: Difference[];
  /** Whether both columns pass some input, with one result. */
  passesSome: boolean;
}

/** `z` is any version of Zod, and `rows` are those that it has, by their Zod code. */
export function compare(z: unknown, row: Row, rows: Map<string, Row>): Comparison {
  const differences: Difference[] = [];

  /** Notes each difference, and gives the inputs without one: a wrapper is not blamed for what is inside it. */
  const agreeing = (pair: Pair, inputs: unknown[], hold = (input: unknown) => input) =>
    inputs.filter((input) => {
      const [zod, emu] = [byZod(pair, hold(input)), byEmu(pair, hold(input))];
      if (isDeepStrictEqual(zod, emu)) return true;
      const isMissing = input === MISSING;
      differences.push({ pair, input: isMissing ? undefined : input, isMissing, zod, emu });
      return false;
    });

  const [alone, ...others] = settingsFor(z, row).map((setting) => build(z, row, setting));
  const inputsOf = (pair: Pair) => inputsFor((input) => byEmu(pair, input).ok || byZod(pair, input).ok);
  const othersPass = others.map((pair) => agreeing(pair, inputsOf(pair)).some((input) => byEmu(pair, input).ok));
  const agreed = agreeing(alone, inputsOf(alone));
  const passed = agreed.filter((input) => alone.decoder.accepts(input));
  const v = passed.find((input) => input != null) ?? "x";

  const wrap = ({ zod, place, names }: Wrapper, inner: Pair): Pair[] => {
    const outer = rows.get(zod);
    const held = place === "o" ? wrap(KEY, inner)[0] : inner;
    const pairs = place === "s and t" ? { s: held, t: held } : { [place ?? "s"]: held };
    return outer ? [build(z, outer, { pairs, names: { v, ...names }, inner })] : [];
  };
  const descend = (inner: Pair, inputs: unknown[], containers: Wrapper[], depth: number): void => {
    for (const container of containers) {
      const canMiss = container.zod !== "z.record(s, t)" && container.hold === asKey && inputs.includes(undefined);
      for (const outer of wrap(container, inner))
        agreeing(outer, canMiss ? [...inputs, MISSING] : inputs, container.hold);
    }
    if (depth === 0) return;
    for (const outer of METHODS.flatMap((method) => wrap(method, inner))) {
      descend(outer, agreeing(outer, inputs), [KEY], depth - 1);
    }
  };
  const telling = [undefined, null, v, "a", 1].filter((input) => agreed.includes(input));
  // A row that is itself a method goes under two more, as in `s.default(v).transform(f).optional()`.
  const depth = METHODS.some(({ zod }) => zod === row.zod) ? 2 : 1;
  descend(alone, [...new Set([...telling, ...passed.slice(-2), ...agreed.slice(-2)])], CONTAINERS, depth);
  return { differences, passesSome: passed.length > 0 || othersPass.includes(true) };
}

export const WRAPPERS = [...CONTAINERS, ...METHODS].map(({ zod }) => zod);
