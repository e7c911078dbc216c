import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { Issue } from "./issue.ts";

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

/** Marks a decoder that accepts a missing key. */
export interface Optional {
  readonly "~optional": true;
}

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

/** The Input of two decoders that read the same value. */
export type Merge<A, B> = unknown extends B ? A : unknown extends A ? B : MergeEach<A, B>;

type MergeEach<A, B> =
  A extends Record<string, unknown>
    ? B extends Record<string, unknown>
      ? [A & B] extends [never]
        ? never
        : { [K in keyof (A & B)]: K extends keyof A & keyof B ? Merge<A[K], B[K]> : (A & B)[K] }
      : A & B
    : A & B;

export type MergeAll<Inputs, Merged = AnyInput> = Inputs extends readonly [infer First, ...infer Rest]
  ? MergeAll<Rest, Merge<Merged, First>>
  : Inputs extends readonly []
    ? Merged
    : Inputs extends readonly (infer Each)[]
      ? Merge<Merged, Each>
      : never;

/** As `Merge`, for each of the decoders that a callback may pick. */
export type MergePicked<Input, D> = D extends Typed ? Merge<Input, D["~input"]> : never;

/** `combine` and `assign` leave out a key whose value is `undefined`. */
export type MayBeUndefined<T> = unknown extends T ? false : undefined extends T ? true : false;

export type Assigned<SoFar, K extends string, Value> = Flat<
  { -readonly [P in keyof SoFar as Exclude<P, K>]: SoFar[P] } & (MayBeUndefined<Value> extends true
    ? { [P in K]?: Value }
    : { [P in K]: Value })
>;
