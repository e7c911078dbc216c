import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { Issue } from "../issues/issue.ts";
import type { CheckAnswer } from "./result-types.ts";

/**
 * The two sides of a decoder, without its methods. A generic function that takes any decoder
 * compiles fastest with this as its constraint. The members exist only in types.
 *
 * @example
 * const boxed = <D extends emu.Typed>(decoder: D) => emu.fromKey("data", decoder);
 * boxed(emu.strToInt).runOrThrow({ data: "1" }); // => 1
 */
export interface Typed<out Output = unknown, out Input = unknown> {
  readonly "~output": Output;
  readonly "~input": Input;
}

/** Matches a decoder that accepts a missing key. */
export type Optional = { readonly "~optional": true };

/**
 * What a decoder gives.
 *
 * @example
 * const age: emu.Infer<typeof emu.strToInt> = 42;
 * emu.strToInt.runOrThrow("42"); // => age
 */
export type Infer<D extends Typed> = D["~output"];

/**
 * What a decoder accepts.
 *
 * @example
 * const text: emu.InferInput<typeof emu.strToInt> = "42";
 * emu.strToInt.runOrThrow(text); // => 42
 */
export type InferInput<D extends Typed> = D["~input"];

/**
 * What `run` returns.
 *
 * @example
 * const result: emu.Result<number> = emu.strToInt.run("7");
 * result; // => { ok: true, value: 7 }
 */
export type Result<Output> = { ok: true; value: Output } | { ok: false; issues: Issue[] };

/**
 * The mark that `brand` puts on an output type. It has no presence at run time.
 *
 * @example
 * const id: string & emu.Brand<"UserId"> = emu.string.brand<"UserId">().runOrThrow("u1");
 * id; // => "u1"
 */
export interface Brand<Name extends string> {
  readonly "~brand": { readonly [N in Name]: true };
}

/**
 * A built-in check on values of type `T`, to be given to `check`.
 *
 * @example
 * const shortText: emu.Check<string> = emu.maxLength(3);
 * emu.string.check(shortText).run("four").ok; // => false
 */
export interface Check<in T> {
  readonly "~checks": (value: T) => void;
}

/**
 * A check of your own. It passes with `true`, and a type guard narrows the output to `Proven`.
 *
 * @example
 * const even: emu.CheckFunction<number> = (n) => n % 2 === 0 || "must be even";
 * emu.integer.check(even).runOrThrow(3); // throws must be even
 */
export type CheckFunction<Value, Input = unknown, Proven = never> =
  ((value: Value, input: Input) => value is Value & Proven) | ((value: Value, input: Input) => CheckAnswer);

export type StandardProps<Input, Output> = StandardSchemaV1.Props<Input, Output> &
  StandardJSONSchemaV1.Props<Input, Output>;

/**
 * The Input of a decoder that can say nothing about it. This is `any` because TanStack Form wants
 * the Input to be assignable to the form's values, which `unknown` is not.
 */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type AnyInput = any;

/** Makes an editor show one object in place of an intersection or the name of a helper. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** Input arrays are mutable, as forms and clients hold them. */
export type Mutable<T> = T extends readonly unknown[] | Record<string, unknown>
  ? { -readonly [K in keyof T]: Mutable<T[K]> }
  : T;

/** Data as `as const` types it, three levels deep: without a bound, a recursive array would have no end. */
export type AsConst<T> = { readonly [K in keyof T]: T[K] | ReadonlyTwice<T[K]> };

export type ReadonlyTwice<T> = { readonly [K in keyof T]: T[K] | Readonly<T[K]> };

/** Whether a decoder is marked as one that accepts a missing key. */
export type AcceptsMissing<D> = [D] extends [Optional] ? true : false;

/** Compares functions because that has an answer for `T | undefined` even where `T` is a type parameter. */
export type HoldsUndefined<T> = (() => undefined) extends () => T ? true : false;

/** `combine` and `assign` leave out a key whose value is `undefined`. */
export type MayBeUndefined<T> = (() => unknown) extends () => T ? false : HoldsUndefined<T>;

/** What is left of an output once `default` has replaced `undefined`. */
export type Defined<T> = unknown extends T ? T & (NonNullable<unknown> | null) : Exclude<T, undefined>;

/** What is left of an output once a type guard has passed it. `Proven` is `never` where there is no guard. */
export type Narrowed<T, Proven> = [Proven] extends [never]
  ? T
  : [Proven] extends [T]
    ? Proven
    : [Extract<T, Proven>] extends [never]
      ? T & Proven
      : Extract<T, Proven> | Extract<Proven, T>;

/**
 * An output after `brand`; `null` and `undefined` can carry no mark. Without a name it is left alone, which is also how
 * the compiler sees it when it compares decoders: a mark would keep an object from fitting `Record<string, …>`.
 */
export type Branded<T, Name extends string> = string extends Name ? T : (T & Brand<Name>) | (T & (null | undefined));

/**
 * An output after `assign`. A key that could be any, as when the compiler compares decoders, replaces none.
 * The second test always holds: it has the compiler work out the fields so far at each step. Left to the end, a long
 * chain would be "excessively deep".
 */
export type Assigned<SoFar, K extends string, Value> = string extends K
  ? SoFar & Record<string, Value>
  : SoFar[keyof SoFar][] extends unknown
    ? Grown<Copied<SoFar>, K, MayBeUndefined<Value> extends true ? { [P in K]?: Value } : { [P in K]: Value }>
    : never;

/** What a copy of an object keeps: of a class instance, not the methods. */
export type Copied<T> =
  T extends Record<string, unknown>
    ? T
    : { [K in keyof T as T[K] extends (...args: never) => unknown ? never : K]: T[K] };

/** An object with the field `Added` under the key `K`, in place of any that it had there. */
export type Grown<SoFar, K, Added> = SoFar extends unknown
  ? [K & keyof SoFar] extends [never]
    ? { -readonly [P in keyof (SoFar & Added)]: (SoFar & Added)[P] }
    : Flat<{ -readonly [P in keyof SoFar as Exclude<P, K>]: SoFar[P] } & Added>
  : never;

/** As `NoInfer`, which would show in hovers and in messages. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];
