// In a generic function the library's helper types stay unresolved, so they show in the consumer's declarations.
// The imports are named, which leaves the compiler no namespace to reach them through.
import {
  array,
  at,
  atIndex,
  combine,
  custom,
  type Decoder,
  fromKey,
  integer,
  lazy,
  looseObject,
  mapN,
  match,
  min,
  nil,
  type ObjectDecoder,
  object,
  omit,
  oneOf,
  partial,
  pick,
  record,
  string,
  succeed,
  type Typed,
  tuple,
} from "emu-decode";

type Fields = Record<string, Typed>;

export const page = <O, I>(item: Decoder<O, I>) => object({ items: array(item), next: string.optional() });
export const boxed = <D extends Typed>(inner: D) => fromKey("data", inner);
export const keyed = <K extends string, D extends Typed>(key: K, inner: D) => at("data", key, 0, inner);
export const walked = <Path extends string[]>(...path: Path) => at(...path, string);
export const nth = <N extends number>(index: N) => atIndex(index, string);
export const counted = <D extends Typed>(inner: D) => mapN(inner, fromKey("n", integer), (value, n) => ({ value, n }));
export const named = <O, I>(inner: Decoder<O, I>) => combine({ inner, name: fromKey("name", string) });
export const grouped = <S extends Fields>(shape: S) => combine(shape);
export const stamped = <O extends object, I>(inner: Decoder<O, I>) => inner.assign("at", fromKey("at", integer));
export const wrapped = <D extends Typed>(inner: D) => succeed({}).assign("inner", inner);
export const chained = <O, I, D extends Typed>(first: Decoder<O, I>, next: D) => first.andThen(() => next);
export const either = <D extends Typed>(inner: D) => [nil.or(inner), oneOf(inner, nil), lazy(() => inner)] as const;
export const filled = <O, I>(inner: Decoder<O, I>, value: O) => inner.default(value).brand<"Filled">();
export const guarded = <O, N extends O>(inner: Decoder<O>, guard: (value: O) => value is N) => inner.check(guard);
export const constant = <const T>(value: T) => match(value);
export const atLeast = <L extends number | Date>(limit: L) => min(limit);
export const decided = <A extends boolean | string>(decide: (input: unknown) => A) => custom(decide);
export const table = <K extends string, I, V>(key: Decoder<K, I>, value: Decoder<V>) => record(key, value);
export const row = <Ds extends Typed[]>(...cells: Ds) => tuple(...cells);
export const withId = <S extends Fields>(shape: S) => object({ ...shape, id: string });
export const patch = <S extends Fields>(source: ObjectDecoder<S>) => partial(source).optional();
export const only = <S extends Fields, K extends keyof S & string>(source: ObjectDecoder<S>, key: K) =>
  [pick(source, key), omit(source, key)] as const;
export const read = <S extends Fields>(shape: S, input: unknown) => looseObject(shape).runOrThrow(input);
