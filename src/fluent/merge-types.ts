import type { AnyInput, Typed } from "./types.ts";

/** The Input of two decoders that read the same value. */
export type Merge<A, B> = unknown extends B
  ? A
  : unknown extends A
    ? B
    : IsSame<A, B> extends true
      ? A
      : MergeEach<A, B>;

/** As `Merge`, for a list of Inputs. */
export type MergeAll<Inputs, Merged = AnyInput> = Inputs extends readonly [infer First, ...infer Rest]
  ? MergeAll<Rest, Merge<Merged, First>>
  : Inputs extends readonly []
    ? Merged
    : Inputs extends readonly (infer Each)[]
      ? Merge<Merged, Each>
      : never;

/** As `Merge`, for each of the decoders that a callback may pick. */
export type MergePicked<Input, D> = D extends Typed ? Merge<Input, D["~input"]> : never;

/** Stricter than assignability both ways: it sees optional keys, and tells an intersection from a flat object. */
export type IsSame<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;

/**
 * Whether a type is nothing but fields, unlike an array, a `Date` or a `File`. Reading the fields first also has the
 * compiler work them out at each step of a long chain, which would otherwise be "excessively deep".
 */
export type IsData<T> = [Extract<T[keyof T], (...args: never) => unknown>] extends [never]
  ? T extends object
    ? true
    : false
  : T extends Record<string, unknown>
    ? true
    : false;

export type MergeEach<A, B> = A extends unknown
  ? B extends unknown
    ? [A & B] extends [never]
      ? never
      : [A, B] extends [infer ItemsA extends unknown[], infer ItemsB extends unknown[]]
        ? MergeItems<ItemsA, ItemsB>
        : IsData<A> | IsData<B> extends true
          ? { [K in keyof (A & B)]: K extends keyof A & keyof B ? Merge<A[K], B[K]> : (A & B)[K] }
          : A & B
    : never
  : never;

export type MergeItems<A extends unknown[], B extends unknown[]> = unknown[] extends A
  ? B
  : unknown[] extends B
    ? A
    : [A, B] extends [[infer FirstA, ...infer RestA], [infer FirstB, ...infer RestB]]
      ? [Merge<FirstA, FirstB>, ...MergeItems<RestA, RestB>]
      : [A[number][], B[number][]] extends [A, B]
        ? Merge<A[number], B[number]>[]
        : A & B;
