import * as emu from "emu-decode";
import { expectError, expectType } from "tsd";
import { sides } from "./sides.js";

const { integer, object, string, strToInt } = emu;

const envelope = <O, I>(data: emu.Decoder<O, I>) =>
  object({ data }).map((body) => {
    const inside: O = body.data;
    return inside;
  });
expectType<[number, { data: string }]>(sides(envelope(strToInt)));

const pageOf = <O, I>(item: emu.Decoder<O, I>) =>
  object({ items: emu.array(item), next: string.nullable() }).map(({ items, next }) => {
    expectType<O[]>(items);
    return { items, isLast: next === null };
  });
expectType<[{ items: number[]; isLast: boolean }, { items: string[]; next: string | null }]>(sides(pageOf(strToInt)));

const get = async <O>(url: string, body: emu.Decoder<O>) => body.runOrThrow(await (await fetch(url)).json());
expectType<Promise<{ id: number }>>(get("/", object({ id: strToInt })));

const withId = <S extends Record<string, emu.Typed>>(source: emu.ObjectDecoder<S>) =>
  emu.extend(source, { id: integer });
expectType<{ name: string; id: number }>(withId(object({ name: string })).runOrThrow({}));

function events<Payloads>(decoders: { [Name in keyof Payloads]: emu.Decoder<Payloads[Name]> }) {
  return <Name extends keyof Payloads>(name: Name, input: unknown) => {
    const payload = decoders[name].runOrThrow(input);
    expectType<Payloads[Name]>(payload);
    return payload;
  };
}
const read = events({ paid: object({ cents: strToInt }), note: string.optional() });
expectType<{ cents: number }>(read("paid", {}));
expectType<string | undefined>(read("note", {}));
expectError(read("lost", {}));

// With the decoder itself as the type parameter
const unwrap = <D extends emu.Decoder<unknown>>(data: D) =>
  emu.fromKey("data", data).map((value): emu.Infer<D> => value);
expectType<number>(unwrap(strToInt).runOrThrow({}));

// A read-only default, and options as a framework passes them
const ROLES = ["a", "b"] as const;
expectType<("a" | "b")[]>(
  emu
    .array(emu.match(...ROLES))
    .default(ROLES)
    .runOrThrow([]),
);
expectType<{ tags: string[] }>(
  object({ tags: emu.array(string) })
    .default({ tags: ROLES })
    .runOrThrow({}),
);
declare const options: emu.Options;
string["~standard"].validate("", { libraryOptions: options });

// A copy of an instance has no methods
class Point {
  x = 0;
  move() {}
}
expectType<{ x: number; y: number }>(
  emu
    .instanceOf(Point)
    .assign("y", emu.succeed(1 as number))
    .runOrThrow({}),
);

expectType<[number | string, string]>(sides(strToInt.orElse(string)));
expectType<[number | string, string | undefined, "optional"]>(sides(strToInt.orElse(string.default(""))));
expectType<[Record<number, string>, Record<number, string>]>(sides(emu.record(integer, string)));
