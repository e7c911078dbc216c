import type { Decoder, OptionalDecoder } from "../core/decoder-types.ts";
import type { AnyInput, Optional, Typed } from "../core/types.ts";

export type Shape = Readonly<Record<string, Typed>>;

type OptionalKeys<S> = { [K in keyof S]: S[K] extends Optional ? K : never }[keyof S];

/** An optional key that has a default is always there in the output. */
type AbsentKeys<S extends Shape, Keys extends keyof S> = Keys extends unknown
  ? undefined extends S[Keys]["~output"]
    ? Keys
    : never
  : never;

type Side<S extends Shape, Which extends keyof Typed, Loose extends keyof S> = [Loose] extends [never]
  ? { -readonly [K in keyof S]: S[K][Which] }
  : Marked<S, Which, Partial<S> & Record<Exclude<keyof S, Loose>, unknown>>;

/** Takes the order of the keys, and their `?`, from `Marks`. */
type Marked<S extends Shape, Which extends keyof Typed, Marks> = {
  -readonly [K in keyof Marks]: S[K & string][Which];
} & {};

export type ShapeOutput<S extends Shape> = Side<S, "~output", AbsentKeys<S, OptionalKeys<S>>>;
export type ShapeInput<S extends Shape> = Side<S, "~input", OptionalKeys<S>>;

export type PartialShape<S extends Shape> = {
  [K in keyof S]: OptionalDecoder<S[K]["~output"] | undefined, S[K]["~input"] | undefined>;
} & {};

type Loosened<T, IsLoose, Other> = IsLoose extends true ? T & { [key: string]: Other } : T;

/**
 * A decoder made by `object`, `strictObject` or `looseObject`.
 *
 * @example
 * const point: emu.ObjectDecoder<{ x: typeof emu.number }> = emu.object({ x: emu.number });
 * emu.object({ ...point.shape, y: emu.number }).runOrThrow({ x: 1, y: 2 }); // => { x: 1, y: 2 }
 */
export interface ObjectDecoder<S extends Shape, IsLoose extends boolean = false>
  extends Decoder<Loosened<ShapeOutput<S>, IsLoose, unknown>, Loosened<ShapeInput<S>, IsLoose, AnyInput>> {
  /**
   * The decoder of each key. Spread it to extend the object.
   *
   * @example
   * emu.object({ id: emu.strToInt }).shape.id.runOrThrow("1"); // => 1
   */
  readonly shape: S;

  /**
   * Adds a check across keys. It runs as soon as those keys are valid, whatever else is wrong, and
   * reports at the last of them.
   *
   * @example
   * const signUp = emu.object({ password: emu.string, confirm: emu.string })
   *   .rule(["password", "confirm"], ({ password, confirm }) => password === confirm || "does not match");
   * signUp.runOrThrow({ password: "a", confirm: "b" }); // throws Error at .confirm: does not match
   */
  rule<K extends keyof S & string>(
    keys: readonly [K, ...K[]],
    test: (values: ShapeOutput<Pick<S, K>>) => boolean | string,
  ): this;
}
