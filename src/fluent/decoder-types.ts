import type { Options } from "../engine/options.ts";
import type { Issue } from "../issues/issue.ts";
import type { Annotations } from "../nodes/annotations.ts";
import type { MergePicked } from "./merge-types.ts";
import type { CheckAnswer, Err, Ok } from "./result-types.ts";
import type {
  AcceptsMissing,
  AsConst,
  Assigned,
  Branded,
  Check,
  CheckFunction,
  Defined,
  Narrowed,
  Result,
  StandardProps,
  Typed,
  Uninferred,
} from "./types.ts";

/**
 * Turns an `Input` that cannot be trusted into an `Output`, or into issues. It is immutable:
 * each method returns a new decoder.
 *
 * @example
 * const port: emu.Decoder<number, string> = emu.strToInt.check(emu.max(65535));
 * port.runOrThrow("8080"); // => 8080
 */
export interface Decoder<out Output, out Input = unknown> extends Typed<Output, Input>, Methods<Output, Input, false> {}

/**
 * A decoder that accepts a missing key. Its methods keep that trait.
 *
 * @example
 * const page: emu.OptionalDecoder<number, string | undefined> = emu.strToInt.default(1).check(emu.min(1));
 * emu.object({ page }).runOrThrow({}); // => { page: 1 }
 */
export interface OptionalDecoder<out Output, out Input = unknown>
  extends Typed<Output, Input>,
    Methods<Output, Input, true> {
  readonly "~optional": true;
}

/** A decoder that is optional or not, as the one that it was made from. */
export type Chained<IsOptional, Output, Input> = IsOptional extends true
  ? OptionalDecoder<Output, Input>
  : Decoder<Output, Input>;

/** Declared once for both sorts of decoder, which also lets the compiler compare the two cheaply. */
interface Methods<Output, Input, IsOptional> {
  /**
   * The Standard Schema and Standard JSON Schema interface, which frameworks call.
   *
   * @example
   * emu.strToInt["~standard"].validate("1"); // => { value: 1 }
   */
  readonly "~standard": StandardProps<Input, Output>;

  /**
   * Decodes a value. Bad input gives issues and never throws.
   *
   * @example
   * emu.strToInt.run("42"); // => { ok: true, value: 42 }
   * emu.strToInt.run("many").ok; // => false
   */
  run(input: unknown, options?: Options): Result<Output>;

  /**
   * Decodes a value, or throws a `DecodeError`.
   *
   * @example
   * emu.fromKey("a", emu.string).runOrThrow({ a: 1 }); // throws Error at .a: expected a string, got a number
   */
  runOrThrow(input: unknown, options?: Options): Output;

  /**
   * As `run`, and awaits the async checks.
   *
   * @example
   * await emu.string.checkAsync(async () => true).runAsync("a"); // => { ok: true, value: "a" }
   */
  runAsync(input: unknown, options?: Options): Promise<Result<Output>>;

  /**
   * As `runOrThrow`, and awaits the async checks.
   *
   * @example
   * await emu.strToInt.checkAsync(async () => true).runOrThrowAsync("1"); // => 1
   */
  runOrThrowAsync(input: unknown, options?: Options): Promise<Output>;

  /**
   * Whether `run` would pass. It builds no issues, and no output that nothing reads.
   *
   * @example
   * emu.strToInt.accepts("1"); // => true
   * emu.strToInt.accepts(1); // => false
   */
  accepts(input: unknown): boolean;

  /**
   * Builds options in, for frameworks that pass none. They apply when this decoder, or one made by
   * its methods, is the one being run, and not when it is nested in another.
   *
   * @example
   * emu.string.with({ messages: () => "Text, please" }).runOrThrow(1); // throws Text, please
   */
  with(options: Options): this;

  /**
   * Adds a description, or other annotations, to the JSON Schema.
   *
   * @example
   * emu.string.describe("A name")["~standard"].jsonSchema.input({ target: "draft-07" }).description; // => "A name"
   */
  describe(annotations: string | Annotations | (Annotations & Record<string, unknown>)): this;

  /** As with one argument, and `back` is the way back for `reverse`. */
  map<Next>(
    transform: (value: Output) => Next,
    back: (value: Uninferred<Next>) => Output,
  ): Chained<IsOptional, Next, Input>;
  /**
   * Changes the output. To refuse a value on the way, use `mapResult`.
   *
   * @example
   * emu.string.map((text) => text.length).runOrThrow("emu"); // => 3
   */
  map<Next>(transform: (value: Output) => Next): Chained<IsOptional, Next, Input>;

  /**
   * As `map`, with a function that returns `ok(value)` or `err(…)`. `back` is the way back for `reverse`.
   *
   * @example
   * const half = emu.integer.mapResult((n) => (n % 2 === 0 ? emu.ok(n / 2) : emu.err("must be even")));
   * half.runOrThrow(4); // => 2
   * half.runOrThrow(3); // throws must be even
   */
  mapResult<Answer extends Ok<unknown> | Err>(
    transform: (value: Output) => Answer,
    back?: (value: Extract<Uninferred<Answer>, Ok<unknown>>["value"]) => Output,
  ): Chained<IsOptional, Extract<Answer, Ok<unknown>>["value"], Input>;

  /**
   * Replaces the output with a constant: the very value, not a copy.
   *
   * @example
   * emu.match("yes").to(true).runOrThrow("yes"); // => true
   */
  to<const Next>(value: Next): Chained<IsOptional, Next, Input>;

  /** As with fewer arguments, and `back` is the way back for `reverse`. */
  tryMap<Next>(
    transform: (value: Output) => Next,
    message: string | undefined,
    back: (value: Uninferred<Next>) => Output,
  ): Chained<IsOptional, Next, Input>;
  /**
   * As `map`, but an exception becomes an issue.
   *
   * @example
   * emu.string.tryMap((text) => new URL(text), "expected a URL").runOrThrow("?"); // throws expected a URL
   */
  tryMap<Next>(transform: (value: Output) => Next, message?: string): Chained<IsOptional, Next, Input>;

  /**
   * Picks the next decoder from the output, and runs it on the original input.
   *
   * @example
   * const seconds = emu.fromKey("live", emu.boolean).andThen((live) =>
   *   live ? emu.succeed(Infinity) : emu.fromKey("length", emu.strToInt),
   * );
   * seconds.runOrThrow({ live: false, length: "90" }); // => 90
   */
  andThen<D extends Typed>(next: D | ((value: Output) => D)): Chained<IsOptional, D["~output"], MergePicked<Input, D>>;

  /**
   * Runs another decoder on the output.
   *
   * @example
   * emu.string.map((text) => text.split(",")).pipe(emu.array(emu.strToInt)).runOrThrow("1,2"); // => [1, 2]
   */
  pipe<Next>(next: Typed<Next>): Chained<IsOptional, Next, Input>;

  /**
   * Tries another decoder if this one fails.
   *
   * @example
   * emu.integer.or(emu.strToInt).runOrThrow("7"); // => 7
   */
  or<D extends Typed>(
    other: D,
  ): Chained<IsOptional extends true ? true : AcceptsMissing<D>, Output | D["~output"], Input | D["~input"]>;

  /**
   * As `or`, with the other decoder picked from this one's issues. If both fail, the issues are the other's.
   *
   * @example
   * emu.strToInt.orElse((issues) => emu.succeed(-issues.length)).runOrThrow("x"); // => -1
   */
  orElse<D extends Typed>(
    other: D,
  ): Chained<IsOptional extends true ? true : AcceptsMissing<D>, Output | D["~output"], Input | D["~input"]>;
  orElse<D extends Typed>(
    recover: (issues: Issue[]) => D,
  ): Chained<IsOptional, Output | D["~output"], Input | D["~input"]>;

  /**
   * Tests the output. A callback passes with `true`, and fails with `false`, a message or issues; a type
   * guard narrows. All checks of one call report.
   *
   * @example
   * const even = emu.integer.check(emu.min(0), (n) => n % 2 === 0 || "must be even");
   * even.runOrThrow(4); // => 4
   * even.runOrThrow(3); // throws must be even
   */
  check<Proven = never>(
    ...checks: (Check<Output> | CheckFunction<Output, Input, Proven>)[]
  ): Chained<IsOptional, Narrowed<Output, Uninferred<Proven>>, Input>;

  /**
   * Tests the output once the synchronous pass is over. It needs `runAsync`, and does not steer `or`.
   *
   * @example
   * const freeName = emu.string.checkAsync(async (name) => name !== "root" || "is taken");
   * (await freeName.runAsync("root")).ok; // => false
   */
  checkAsync(
    check: (value: Output, input: Input) => PromiseLike<CheckAnswer> | CheckAnswer,
  ): Chained<IsOptional, Output, Input>;

  /**
   * Rewords the issues, that of a missing key included. Paths and codes stay.
   *
   * @example
   * emu.strToInt.mapError("Enter your age").runOrThrow("old"); // throws Enter your age
   */
  mapError(message: string | ((issue: Issue) => string)): Chained<IsOptional, Output, Input>;

  /**
   * Grows an object output by one key, decoded from the original input.
   *
   * @example
   * const box = emu.succeed({})
   *   .assign("width", emu.fromKey("w", emu.number))
   *   .assign("area", ({ width }) => emu.fromKey("h", emu.number).map((height) => width * height));
   * box.runOrThrow({ w: 2, h: 3 }); // => { width: 2, area: 6 }
   */
  assign<K extends string, D extends Typed>(
    this: Typed<object>,
    key: K,
    next: D | ((soFar: Output) => D),
  ): Chained<IsOptional, Assigned<Output, K, D["~output"]>, MergePicked<Input, D>>;

  /**
   * Also accepts a missing key or `undefined`.
   *
   * @example
   * emu.object({ note: emu.string.optional() }).runOrThrow({}); // => {}
   */
  optional(): OptionalDecoder<Output | undefined, Input | undefined>;

  /**
   * Also accepts `null`.
   *
   * @example
   * emu.string.nullable().runOrThrow(null); // => null
   */
  nullable(): Chained<IsOptional, Output | null, Input | null>;

  /**
   * Also accepts a missing key, `undefined` or `null`.
   *
   * @example
   * emu.array(emu.string.nullish()).runOrThrow([null, undefined]); // => [null, undefined]
   */
  nullish(): OptionalDecoder<Output | null | undefined, Input | null | undefined>;

  /**
   * Gives the output for a missing key or `undefined`: a value of the output type, or `null`. A function
   * is called, and an array, a plain object, a `Map`, a `Set` or a `Date` is copied, for each use.
   *
   * @example
   * emu.fromKey("page", emu.strToInt.default(1)).runOrThrow({}); // => 1
   */
  default<Value extends Output | AsConst<Output> | null>(
    value: Value | (() => Value),
  ): OptionalDecoder<Defined<Output> | Extract<Value, null | undefined>, Input | undefined>;

  /**
   * Gives a value in place of any synchronous failure, a missing key's too. A function gets the issues, and any other
   * value is copied as a default is. Input that is too deep still fails.
   *
   * @example
   * emu.object({ page: emu.strToInt.catch(1) }).runOrThrow({ page: "last" }); // => { page: 1 }
   */
  catch<Value extends Output | AsConst<Output> | null | undefined>(
    value: Value | ((issues: Issue[]) => Value),
  ): OptionalDecoder<Output | Extract<Value, null | undefined>, Input | undefined>;

  /**
   * Makes the output a nominal type, which only decoding can produce.
   *
   * @example
   * const userId = emu.string.brand<"UserId">();
   * const greet = (id: emu.Infer<typeof userId>) => `Hello, ${id}`;
   * greet(userId.runOrThrow("u1")); // => "Hello, u1"
   */
  brand<Name extends string>(): Chained<IsOptional, Branded<Output, Name>, Input>;
}

type NoCall = [never, never, never, never];

/**
 * Overloads that no call fits. The compiler compares overloaded methods without their type parameters, and only so can
 * it tell, in a few steps, that the decoder of another installed version is of the same type.
 */
// biome-ignore lint/correctness/noUnusedVariables: merged declarations need the same parameters
interface Methods<Output, Input, IsOptional> {
  mapResult(...none: NoCall): never;
  to(...none: NoCall): never;
  catch(...none: NoCall): never;
  andThen(...none: NoCall): never;
  pipe(...none: NoCall): never;
  or(...none: NoCall): never;
  check(...none: NoCall): never;
  assign(...none: NoCall): never;
  default(...none: NoCall): never;
  brand(...none: NoCall): never;
}
