import type { IsData, IsSame } from "../fluent/merge-types.ts";
import type { AnyInput, MayBeUndefined, Typed } from "../fluent/types.ts";
import type { Shape, Side } from "./object-types.ts";

export type Outputs<Ds extends readonly Typed[]> = { [K in keyof Ds]: Ds[K]["~output"] };
export type Inputs<Ds extends readonly Typed[]> = { [K in keyof Ds]: Ds[K]["~input"] };

type SureKeys<S extends Shape> = {
  [K in keyof S]-?: undefined extends S[K] ? never : MayBeUndefined<S[K]["~output"]> extends true ? never : K;
}[keyof S];

export type CombinedOutput<S extends Shape> = [keyof S] extends [SureKeys<S>]
  ? { -readonly [K in keyof S]: S[K]["~output"] }
  : Side<S, "~output", SureKeys<S>>;

/** A shape has no order to merge in, so its inputs are intersected at once: each is wrapped to keep unions whole. */
export type CombinedInput<S extends Shape> = {
  [K in keyof S]-?: unknown extends S[K]["~input"] ? never : (input: S[K]["~input"]) => void;
}[keyof S] extends (input: infer All) => void
  ? unknown extends All
    ? AnyInput
    : Flatten<All>
  : never;

/** Turns intersections into flat objects, at any depth. A type that is flat already keeps its name. */
export type Flatten<T> = T extends object
  ? IsData<T> extends true
    ? IsSame<T, { [K in keyof T]: T[K] }> extends true
      ? T
      : { [K in keyof T]: Flatten<T[K]> }
    : T
  : T;

/** The type of `mapN`'s callback refuses a parameter too many, and this refuses one too few. */
export type TakesValues<Callback, Ds> = Callback extends (...values: infer Values) => unknown
  ? keyof Ds & `${number}` extends keyof Values
    ? unknown
    : number extends Values["length"]
      ? unknown
      : "a callback with one parameter for each decoder"
  : unknown;
