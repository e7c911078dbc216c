import type { Decoder, OptionalDecoder } from "../fluent/decoder-types.ts";
import type { IsSame } from "../fluent/merge-types.ts";
import type { CheckAnswer } from "../fluent/result-types.ts";
import type { AnyInput, Defined, Flat, HoldsUndefined, Typed } from "../fluent/types.ts";

export type Shape = Readonly<Record<string, Typed>>;

/** A constraint that the compiler holds a shape to without reading a getter, whose type may depend on the result. */
// biome-ignore lint/suspicious/noExplicitAny: with any other type, it would read each key
export type OpenShape = Readonly<Record<string, any>>;

/** A getter is `readonly`, which shows without its type. Where every key is, the cause is taken to be `as const`. */
export type Reading<S> =
  (<T>() => T extends { [K in keyof S]: 0 } ? 1 : 0) extends <T>() => T extends {
    -readonly [K in keyof S]: 0;
  }
    ? 1
    : 0
    ? "eager"
    : IsReadonly<S> extends true
      ? "eager"
      : "lazy";

export type IsReadonly<S> = IsSame<{ [K in keyof S]: 0 }, { readonly [K in keyof S]: 0 }>;

export type PlainKeys<S> = { [K in keyof S]-?: IsReadonly<Pick<S, K>> extends true ? never : K }[keyof S];

/** Each key that is no getter must hold a decoder. */
export type ShapeFor<S> = Decoders<S, keyof S & (Reading<S> extends "lazy" ? PlainKeys<S> : unknown)>;

export type Decoders<S, Keys extends keyof S> = {
  // The text is for the compiler's message.
  [K in Keys]: Typed | "a decoder; write string.check(email()) for a check, and from(schema) for a Zod schema";
};

/**
 * The parameter `Given`, from which `S` is inferred as the shape, be it given as such or as an object decoder. A plain
 * union would read each getter. `Never` is `never`: it only keeps the condition open until the call.
 */
export type ShapeOr<S, Given, Never> = 0 extends Never ? S | Shaped<S> : Given;

/** An object decoder, in the place of its shape. */
export interface Shaped<S> {
  /** Exists only in types. */
  readonly "~shape": S;
}

type Mandatory = { readonly "~output": unknown; readonly "~optional"?: never };

/** Leaves out the keys of optional decoders, and those that a conditional spread may not have put in the shape. */
type MandatoryKeys<S> = { [K in keyof S]-?: S[K] extends Mandatory ? K : never }[keyof S];

/** An optional key that has a default is always there in the output. */
type FilledKeys<S extends OpenShape, Keys extends keyof S> = Keys extends unknown
  ? HoldsUndefined<S[Keys]["~output"]> extends true
    ? never
    : Keys
  : never;

/** One side of each decoder in a shape. Keys other than the `Sure` ones get a `?`. */
export type Side<S extends OpenShape, Which extends keyof Typed, Sure extends keyof S> = Marked<
  Exactly<S>,
  AnyInput,
  { [K in keyof S]?: unknown } & { [K in Sure]: unknown }
>[Which] & {};

/**
 * Takes the order of the keys, and their `?`, from `Marks`. `Proof` is given as `any`: it lets `S` be read by those keys
 * at no cost for each.
 */
export type Marked<S extends Proof, Proof extends Record<keyof Marks, Typed>, Marks> = {
  "~output": { -readonly [K in keyof Marks]: S[K]["~output"] };
  "~input": { -readonly [K in keyof Marks]: S[K]["~input"] };
};

/** Puts in the place of each `exactOptional` the decoder inside it, and drops the `?` of a conditional spread. */
export type Exactly<S> = S[keyof S] extends { readonly "~output": unknown; readonly "~exact"?: never }
  ? S
  : { [K in keyof S]-?: Unwrapped<Exclude<S[K], undefined>> };

export type Unwrapped<D> = D extends { readonly "~exact": infer Inner extends Typed } ? Inner : D & Typed;

export type IsSure<D extends Typed, Which> = [D] extends [Mandatory]
  ? true
  : Which extends "~input"
    ? false
    : HoldsUndefined<D["~output"]> extends true
      ? false
      : true;

/** As `Side`, but no key is read before it is asked for. It costs the compiler more. */
export type LazySide<S extends OpenShape, Which extends keyof Typed> = {
  -readonly [K in keyof S as IsSure<S[K], Which> extends true ? K : never]: S[K][Which];
} & {
  -readonly [K in keyof S as IsSure<S[K], Which> extends true ? never : K]?: Unwrapped<Exclude<S[K], undefined>>[Which];
};

export type ShapeOutput<S extends OpenShape> =
  Reading<S> extends "lazy"
    ? LazySide<S, "~output">
    : S[keyof S] extends Mandatory
      ? { -readonly [K in keyof S]: S[K]["~output"] }
      : Side<S, "~output", MandatoryKeys<S> | FilledKeys<S, Exclude<keyof S, MandatoryKeys<S>>>>;

export type ShapeInput<S extends OpenShape> =
  Reading<S> extends "lazy"
    ? LazySide<S, "~input">
    : S[keyof S] extends Mandatory
      ? { -readonly [K in keyof S]: S[K]["~input"] }
      : Side<S, "~input", MandatoryKeys<S>>;

export type RequiredShape<S extends OpenShape> = {
  [K in keyof S]: Decoder<
    Defined<S[K]["~output"]>,
    unknown extends S[K]["~input"] ? S[K]["~input"] : Defined<S[K]["~input"]>
  >;
};

/** A shape with the named keys taken from another. */
export type Replaced<S, Name, By> = { [K in keyof S]: K extends Named<Name> ? By[K & keyof By] : S[K] } & {};

export type Extended<S, More> = [keyof S & keyof More] extends [never] ? S & More : Omit<S, keyof More> & More;

export type PartialShape<S extends OpenShape> = {
  [K in keyof S]: OptionalDecoder<S[K]["~output"] | undefined, S[K]["~input"] | undefined>;
} & {};

/** The keys of a shape as they are at run time, where a numeric key is text. */
export type KeyName<S> = (keyof S & string) | `${keyof S & number}`;

type Named<Name> = Name | (Name extends `${infer Numeric extends number}` ? Numeric : never);

export type Picked<S, Name> = Flat<Pick<S, keyof S & Named<Name>>>;
export type Omitted<S, Name> = Flat<Omit<S, keyof S & Named<Name>>>;

export type LooseOutput<S extends OpenShape, Other> = Flat<ShapeOutput<S> & { [key: string]: Other }>;

/** A value is held to an index signature in all its keys, so that has to mayReadHostObject the shape's own. */
export type LooseInput<S extends OpenShape, Other> = Flat<
  ShapeInput<S> & { [key: string]: unknown extends Other ? Other : Other | ShapeInput<S>[keyof ShapeInput<S>] }
>;

/**
 * A decoder made by `object`, `strictObject` or `looseObject`.
 *
 * @example
 * const point: emu.ObjectDecoder<{ x: typeof emu.number }> = emu.object({ x: emu.number });
 * emu.extend(point, { y: emu.number }).runOrThrow({ x: 1, y: 2 }); // => { x: 1, y: 2 }
 */
export interface ObjectDecoder<
  S extends OpenShape,
  IsLoose extends boolean = false,
  Others extends Typed = Typed<unknown, AnyInput>,
> extends Decoder<
      IsLoose extends true ? LooseOutput<S, Others["~output"]> : ShapeOutput<S>,
      IsLoose extends true ? LooseInput<S, Others["~input"]> : ShapeInput<S>
    >,
    Shaped<S> {
  /** Exists only in types, and has the compiler compare two object decoders member by member. */
  readonly "~keys"?: { [K in keyof S]-?: unknown };

  /**
   * The decoder of each key.
   *
   * @example
   * emu.object({ id: emu.strToInt }).shape.id.runOrThrow("1"); // => 1
   */
  readonly shape: S;

  /**
   * Adds a check across keys. It runs as soon as those keys are valid, whatever else is wrong, and
   * reports at the last of them, unless it answers with a `path`.
   *
   * @example
   * const signUp = emu.object({ password: emu.string, confirm: emu.string })
   *   .rule(["password", "confirm"], ({ password, confirm }) => password === confirm || "does not match");
   * signUp.runOrThrow({ password: "a", confirm: "b" }); // throws Error at .confirm: does not match
   */
  rule<K extends KeyName<S>>(
    keys: readonly [K, ...K[]],
    test: (values: ShapeOutput<Picked<S, K>>) => CheckAnswer,
  ): this;
}
