import type { AnyInput, Flat, MayBeUndefined, Typed } from "../core/types.ts";
import type { Shape } from "./object-types.ts";

export type Outputs<Ds extends readonly Typed[]> = { [K in keyof Ds]: Ds[K]["~output"] };
export type Inputs<Ds extends readonly Typed[]> = { [K in keyof Ds]: Ds[K]["~input"] };

type SureKeys<S extends Shape> = { [K in keyof S]: MayBeUndefined<S[K]["~output"]> extends true ? never : K }[keyof S];

export type CombinedOutput<S extends Shape> = Flat<
  { -readonly [K in keyof S]?: S[K]["~output"] } & { [K in SureKeys<S>]: S[K]["~output"] }
>;

/** A shape has no order to merge in, so its inputs are intersected at once: each is wrapped to keep unions whole. */
export type CombinedInput<S extends Shape> = {
  [K in keyof S]: unknown extends S[K]["~input"] ? never : (input: S[K]["~input"]) => void;
}[keyof S] extends (input: infer All) => void
  ? unknown extends All
    ? AnyInput
    : Flatten<All>
  : never;

/** Four levels are flattened: enough for the paths that people write, and safe for recursive types. */
type Flatten<T, Levels extends unknown[] = []> = Levels["length"] extends 4
  ? T
  : T extends Record<string, unknown>
    ? { [K in keyof T]: Flatten<T[K], [...Levels, 0]> }
    : T;
