// Builds the schema and the decoder of a row.
import * as emu from "emu-decode";
import { transformSync } from "esbuild";
import type { Row } from "./page.ts";

// biome-ignore lint/suspicious/noExplicitAny: what is evaluated from the page has no static type
export type Untyped = any;

export interface Pair {
  schema: Untyped;
  decoder: Untyped;
  /** The rows that it is made of, from the inside out. */
  rows: Row[];
  /** What its names stand for, where that is not the usual. */
  note: string;
}

/** What the names in a row stand for. */
export interface Setting {
  pairs?: Partial<Record<"s" | "t" | "o" | "p", Pick<Pair, "schema" | "decoder">>>;
  names?: object;
  /** The pair that the row wraps. */
  inner?: Pair;
  note?: string;
}

const NAMES = {
  Level: { 0: "Low", 1: "High", Low: 0, High: 1 },
  v: "x",
  f: (x: unknown) => [x],
  isOk: (x: unknown) => x !== "a" && x !== 1 && x !== undefined,
};

const programs = new Map<string, (scope: object) => unknown>();
function evaluate(code: string, scope: object): Untyped {
  if (!programs.has(code)) {
    const plain = /<\S+>\(| is T/.test(code) ? transformSync(code, { loader: "ts" }).code : code;
    programs.set(code, new Function("scope", `with (scope) return ${plain}`) as () => unknown);
  }
  return programs.get(code)?.(scope);
}

const both = (z: unknown, zod: string, ours: string) => ({
  schema: evaluate(zod, { z }),
  decoder: evaluate(ours, emu),
});

const usual = new Map<unknown, Setting["pairs"]>();
function usualPairs(z: unknown): Setting["pairs"] {
  if (!usual.has(z)) {
    usual.set(z, {
      s: both(z, "z.string()", "string"),
      t: both(z, "z.number().finite()", "number"),
      o: both(
        z,
        "z.object({ a: z.string(), b: z.number().optional() })",
        "object({ a: string, b: number.optional() })",
      ),
      p: both(z, "z.object({ c: z.number() })", "object({ c: number })"),
    });
  }
  return usual.get(z);
}

const EXPORTS = { ...emu };

export function build(z: unknown, row: Row, { pairs, names, inner, note }: Setting = {}): Pair {
  const { s, t, o, p }: Untyped = { ...usualPairs(z), ...pairs };
  const schemas = { z, s: s.schema, t: t.schema, o: o.schema, p: p.schema };
  const decoders = { d: s.decoder, e: t.decoder, o: o.decoder, p: p.decoder };
  return {
    schema: evaluate(row.zod, { ...NAMES, ...schemas, ...names }),
    decoder: evaluate(row.emu, Object.assign(Object.create(EXPORTS), NAMES, decoders, names)),
    rows: [...(inner?.rows ?? []), row],
    note: note ?? "",
  };
}

/** The usual setting, then the other kinds of `o`, `p` and `t`, for a row that has them. */
export function settingsFor(z: unknown, row: Row): Setting[] {
  const kinds = [
    [
      "o",
      "strict",
      "z.object({ a: z.string(), b: z.number().optional() }).strict()",
      "strictObject({ a: string, b: number.optional() })",
    ],
    [
      "o",
      "loose",
      "z.object({ a: z.string(), b: z.number().optional() }).passthrough()",
      "looseObject({ a: string, b: number.optional() })",
    ],
    [
      "o",
      "defaults",
      'z.object({ a: z.string().default("x"), b: z.number().default(7) })',
      'object({ a: string.default("x"), b: number.default(7) })',
    ],
    [
      "o",
      "checked",
      "z.object({ a: z.string().min(2), b: z.number().optional(), z: z.string().optional() })",
      "object({ a: string.check(minLength(2)), b: number.optional(), z: string.optional() })",
    ],
    ["p", "strict", "z.object({ c: z.number() }).strict()", "strictObject({ c: number })"],
    ["p", "loose", "z.object({ c: z.number() }).passthrough()", "looseObject({ c: number })"],
    ["t", "text", "z.string().startsWith('a')", "string.check(startsWith('a'))"],
  ].filter(([name]) => new RegExp(`\\b${name}\\b`).test(row.zod));
  return [
    {},
    ...kinds.map(([name, kind, zod, ours]) => ({ pairs: { [name]: both(z, zod, ours) }, note: `${name}: ${kind}` })),
  ];
}
