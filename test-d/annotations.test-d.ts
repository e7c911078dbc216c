import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import * as emu from "emu-decode";
import { type Decoder, type Infer, type InferInput, emu as namespace } from "emu-decode";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";
import { type Anything, sides } from "./sides.js";

const { array, fromKey, lazy, mapN, nil, number, object, string, strToInt } = emu;

expectType<typeof emu.object>(namespace.object);
expectType<namespace.Decoder<number, string>>(strToInt);

// The spec's helpers agree with emu's
const order = object({ id: strToInt, tags: array(string).default([]) });
type Order = typeof order;
declare const outputs: [Infer<Order>, StandardSchemaV1.InferOutput<Order>, StandardJSONSchemaV1.InferOutput<Order>];
declare const inputs: [InferInput<Order>, StandardSchemaV1.InferInput<Order>, StandardJSONSchemaV1.InferInput<Order>];
type Thrice<T> = [T, T, T];
expectType<Thrice<{ id: number; tags: string[] }>>(outputs);
expectType<Thrice<{ id: string; tags?: string[] | undefined }>>(inputs);
expectAssignable<StandardSchemaV1<string | undefined, number>>(strToInt.default(1));
expectNotAssignable<StandardSchemaV1<number, number>>(strToInt);
expectType<Record<string, unknown>>(order["~standard"].jsonSchema.input({ target: "draft-07" }));
expectType<Record<string, unknown>>(order["~standard"].jsonSchema.output({ target: "openapi-3.0" }));

// Every decoder is a Decoder<unknown>, and an annotation may widen either side
expectAssignable<Decoder<unknown>[]>([
  string,
  order,
  order.nullish(),
  emu.looseObject({}),
  emu.raw.optional(),
  emu.fail("no"),
  emu.checkbox,
  string.brand<"Id">().default(null),
]);
expectAssignable<Decoder<number | null, string | number | undefined>>(strToInt.default(1));
expectAssignable<Decoder<{ id: number }>>(order);
expectAssignable<Decoder<object, object>>(order);
expectAssignable<Decoder<Record<string, unknown>, Record<string, unknown>>>(order);
expectAssignable<Decoder<Record<string, number> | undefined>>(object({ id: strToInt }).optional());
expectAssignable<Decoder<Iterable<string>, readonly string[] | undefined>>(array(string).default([]));
expectAssignable<emu.ObjectDecoder<Record<string, emu.Typed>>>(order);
expectNotAssignable<Decoder<string>>(string.optional());
expectNotAssignable<Decoder<number, number>>(strToInt);
expectNotAssignable<Decoder<{ id: number; total: number }>>(order);
expectNotAssignable<emu.OptionalDecoder<string>>(string);

// Recursion
class Person {
  readonly name: string;
  readonly parent: Person | null;

  constructor(name: string, parent: Person | null) {
    this.name = name;
    this.parent = parent;
  }
}
const person: Decoder<Person> = mapN(
  fromKey("name", string),
  fromKey("parent", nil.or(lazy(() => person))),
  (name, parent) => new Person(name, parent),
);
expectType<[Person[], unknown[]]>(sides(array(person)));

interface Tree<Value> {
  value: Value;
  children: Tree<Value>[];
  next?: Tree<Value> | undefined;
}
const tree: Decoder<Tree<number>, Tree<string>> = object({
  value: strToInt,
  children: array(lazy(() => tree)),
  next: lazy(() => tree).optional(),
});
expectType<[{ tree: Tree<number> }, { root: Tree<string> }]>(sides(emu.combine({ tree: fromKey("root", tree) })));

type Json = string | number | null | Json[] | { [key: string]: Json };
const json: Decoder<Json, Json> = lazy(() => emu.oneOf(string, number, nil, array(json), emu.record(string, json)));
expectType<[Json, { data: Json }]>(sides(fromKey("data", json)));

// Generic functions can state what they return, and use the parts that they know
export const page = <T>(item: Decoder<T>): Decoder<{ items: T[]; last?: T | undefined }> =>
  object({ items: array(item), last: item.optional() });
export const pair = <T>(item: Decoder<T>): Decoder<T[]> =>
  mapN(fromKey("a", item), fromKey("b", item), (a, b) => [a, b]);
export const data = <T, I>(item: Decoder<T, I>): Decoder<T, { data: I }> => fromKey("data", item);
export const filled = <T>(item: Decoder<T>, value: T): Decoder<T> => item.check(() => true).default(value);
export const orNull = <D extends emu.Typed>(item: D): Decoder<Infer<D> | null> => nil.or(item);
export const count = <D extends emu.Typed>(item: D): Decoder<number> => object({ item, n: number }).map(({ n }) => n);

// An annotation guides literals
expectAssignable<Decoder<{ kind: "dot" }>>(mapN(number, (_size) => ({ kind: "dot" })));
expectType<[unknown, Anything]>(sides(lazy(() => emu.raw)));
