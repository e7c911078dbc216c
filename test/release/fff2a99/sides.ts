// The Output and Input of what the first release had, as this one declared them.
import * as emu from "emu-decode";
import { sides } from "./expect.js";

const { string, number, strToInt, object, fromKey } = emu;
// biome-ignore lint/suspicious/noExplicitAny: it is the released Input of these decoders
type Any = any;

sides(string)<string, string>(true);
sides(emu.trimmed)<string, string>(true);
sides(emu.regexp("a"))<string, string>(true);
sides(number)<number, number>(true);
sides(emu.float)<number, number>(true);
sides(emu.integer)<number, number>(true);
sides(emu.boolean)<boolean, boolean>(true);
sides(emu.bigint)<bigint, bigint>(true);
sides(emu.date)<Date, Date>(true);
sides(emu.nil)<null, null>(true);
sides(emu.file)<File, File>(true);
sides(emu.raw)<unknown, Any>(true);
sides(emu.present)<NonNullable<unknown>, Any>(true);
sides(emu.instanceOf(URL))<URL, URL>(true);
sides(emu.match("a", 1))<"a" | 1, "a" | 1>(true);
sides(emu.succeed(1))<1, Any>(true);
sides(emu.fail("no"))<never, never>(true);
sides(emu.custom((input): input is string => input === ""))<string, Any>(true);
sides(emu.custom(() => emu.ok(1)))<number, Any>(true);
sides(emu.from(strToInt))<number, string>(true);
sides(strToInt)<number, string>(true);
sides(emu.strToFloat)<number, string>(true);
sides(emu.strToBigInt)<bigint, string>(true);
sides(emu.strToBool)<boolean, string>(true);
sides(emu.flag)<boolean, string>(true);
sides(emu.strToDate)<Date, string>(true);
sides(emu.strToDateIn("UTC"))<Date, string>(true);
sides(emu.blank)<undefined, string>(true);
sides(emu.symbol)<symbol, string>(true);
sides(emu.json(number))<number, string>(true);
sides(emu.checkbox)<boolean, string | string[] | undefined>(true);
sides(emu.list(strToInt))<number[], string | string[] | undefined>(true);
sides(emu.params(object({ a: strToInt })))<{ a: number }, { a: string }>(true);
sides(emu.array(strToInt))<number[], string[]>(true);
sides(emu.tuple(strToInt, number))<[number, number], [string, number]>(true);
sides(emu.record(string, strToInt))<Record<string, number>, Record<string, string>>(true);
sides(emu.mapOf(string, strToInt))<Map<string, number>, Record<string, string> | Map<string, string>>(true);
sides(emu.oneOf(strToInt, emu.nil))<number | null, string | null>(true);
sides(emu.lazy(() => strToInt))<number, string>(true);
sides(fromKey("a", strToInt))<number, { a: string }>(true);
sides(emu.fromKeyOrNil("a", strToInt))<number | null, { a?: string | undefined }>(true);
sides(emu.atIndex(0, strToInt))<number, [string, ...unknown[]]>(true);
sides(emu.mapN(strToInt, string, (a, b) => a > b.length))<boolean, string>(true);
sides(emu.pick(object({ a: strToInt, b: string }), "a"))<{ a: number }, { a: string }>(true);
sides(emu.omit(object({ a: strToInt, b: string }), "b"))<{ a: number }, { a: string }>(true);
sides(emu.partial(object({ a: strToInt })))<{ a?: number | undefined }, { a?: string | undefined }>(true);
sides(emu.looseObject({ a: strToInt }))<{ [key: string]: unknown; a: number }, { [key: string]: Any; a: string }>(true);
sides(strToInt.map(Boolean))<boolean, string>(true);
sides(strToInt.tryMap(BigInt))<bigint, string>(true);
sides(strToInt.to("a"))<"a", string>(true);
sides(string.pipe(strToInt))<number, string>(true);
sides(string.andThen(() => strToInt))<number, string>(true);
sides(strToInt.or(emu.nil))<number | null, string | null>(true);
sides(strToInt.orElse(emu.nil))<number | null, string | null>(true);
sides(strToInt.orElse(() => emu.nil))<number | null, string | null>(true);
sides(
  strToInt
    .check(emu.min(1))
    .checkAsync(() => true)
    .mapError("m")
    .describe("d")
    .with({}),
)<number, string>(true);
sides(strToInt.optional())<number | undefined, string | undefined>(true);
sides(strToInt.nullable())<number | null, string | null>(true);
sides(strToInt.nullish())<number | null | undefined, string | null | undefined>(true);
sides(strToInt.default(1))<number, string | undefined>(true);
sides(strToInt.default(null))<number | null, string | undefined>(true);
sides(strToInt.brand<"Id">())<number & emu.Brand<"Id">, string>(true);
sides(object({ a: string }).assign("b", fromKey("c", strToInt)))<{ a: string; b: number }, { a: string; c: string }>(
  true,
);
