import type { Decoder, OptionalDecoder } from "../fluent/decoder-types.ts";
import type { AnyInput, Flat, HoldsUndefined, Typed } from "../fluent/types.ts";

export type Shape = Readonly<Record<string, Typed>>;

type Mandatory = { readonly "~output": unknown; readonly "~optional"?: never };

/** Leaves out the keys of optional decoders, and those that a conditional spread may not have put in the shape. */
type MandatoryKeys<S> = { [K in keyof S]-?: S[K] extends Mandatory ? K : never }[keyof S];

/** An optional key that has a default is always there in the output. */
type FilledKeys<S extends Shape, Keys extends keyof S> = Keys extends unknown
  ? HoldsUndefined<S[Keys]["~output"]> extends true
    ? never
    : Keys
  : never;

/** One side of each decoder in a shape. Keys other than the `Sure` ones get a `?`. */
export type Side<S extends Shape, Which extends keyof Typed, Sure extends keyof S> = [keyof S] extends [Sure]
  ? { -readonly [K in keyof S]: S[K][Which] }
  : Marked<S, Which, { [K in keyof S]?: unknown } & { [K in Sure]: unknown }>;

/** Takes the order of the keys, and their `?`, from `Marks`. */
type Marked<S extends Shape, Which extends keyof Typed, Marks> = {
  -readonly [K in keyof Marks]: (S[K & keyof S] & {})[Which];
} & {};

export type ShapeOutput<S extends Shape> = Side<
  S,
  "~output",
  MandatoryKeys<S> | FilledKeys<S, Exclude<keyof S, MandatoryKeys<S>>>
>;
export type ShapeInput<S extends Shape> = Side<S, "~input", MandatoryKeys<S>>;

export type PartialShape<S extends Shape> = {
  [K in keyof S]: OptionalDecoder<S[K]["~output"] | undefined, S[K]["~input"] | undefined>;
} & {};

/** The keys of a shape as they are at run time, where a numeric key is text. */
export type KeyName<S> = (keyof S & string) | `${keyof S & number}`;

type Named<Name> = Name | (Name extends `${infer Numeric extends number}` ? Numeric : never);

export type Picked<S, Name> = Flat<Pick<S, keyof S & Named<Name>>>;
export type Omitted<S, Name> = Flat<Omit<S, keyof S & Named<Name>>>;

type Loosened<T, IsLoose, Other> = IsLoose extends true ? Flat<T & { [key: string]: Other }> : T;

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
  rule<K extends KeyName<S>>(
    keys: readonly [K, ...K[]],
    test: (values: ShapeOutput<Picked<S, K>>) => boolean | string,
  ): this;
}
