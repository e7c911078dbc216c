import * as emu from "emu-decode";
import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import { type Anything, sides } from "./sides.js";

const { match, number, string, strToInt } = emu;

// Running
expectType<emu.Result<number>>(strToInt.run(null));
expectType<number>(strToInt.runOrThrow(null, { maxIssues: 1, maxDepth: 2, compile: false }));
expectType<Promise<emu.Result<number>>>(strToInt.runAsync(null));
const result = strToInt.run("1");
if (result.ok) expectType<number>(result.value);
else expectType<emu.Issue[]>(result.issues);
expectError(result.value);
expectError(strToInt.run("1", { maxErrors: 1 }));

// Members that other libraries would mistake for their own
expectType<never>(
  {} as Extract<keyof typeof strToInt, "then" | "parse" | "parseAsync" | "validateSync" | "create" | "assert">,
);

// Options and annotations
const translated = strToInt.with({
  messages: (issue) => {
    expectType<emu.Issue>(issue);
    return undefined;
  },
});
expectType<[number, string]>(sides(translated));
expectType<[number, string]>(
  sides(strToInt.describe({ title: "Age", description: "Years", examples: ["7"], deprecated: true, id: "Age" })),
);
expectError(strToInt.describe(7));

// Changing the output
expectType<[Date, string]>(sides(strToInt.map((time) => new Date(time))));
expectType<[bigint, string]>(sides(string.tryMap((text) => BigInt(text), "expected digits")));
expectType<["yes", string]>(sides(string.to("yes")));
expectType<[readonly [0, -1], "N"]>(sides(match("N").to([0, -1])));
expectType<[number, string]>(sides(emu.trimmed.pipe(strToInt)));
expectType<[number, string]>(sides(strToInt.mapError("Enter a number")));
expectType<[number, string]>(sides(strToInt.mapError((issue) => issue.code)));
expectError(strToInt.map((text: string) => text));
expectError(string.pipe((text: string) => text));

// Alternatives
expectType<[number, number | string]>(sides(number.or(strToInt)));
expectType<[number | null, number | string | null]>(sides(emu.oneOf(number, strToInt, emu.nil)));
expectType<[number | "a", string]>(sides(strToInt.orElse(() => match("a"))));
expectType<[number, Anything]>(sides(strToInt.orElse((issues) => emu.succeed(issues.length))));
expectType<[number, string]>(sides(strToInt.or(emu.fail("no"))));
expectError(string.or("none"));

// Absence
expectType<[number | undefined, string | undefined, "optional"]>(sides(strToInt.optional()));
expectType<[number | null, string | null]>(sides(strToInt.nullable()));
expectType<[number | null | undefined, string | null | undefined, "optional"]>(sides(strToInt.nullish()));
type Filled = [number, string | undefined, "optional"];
const page = strToInt.default(1);
expectType<Filled>(sides(page));
expectType<Filled>(sides(strToInt.optional().default(() => 1)));
expectType<[number | null, string | undefined, "optional"]>(sides(strToInt.default(null)));
expectType<["a" | "b", "a" | "b" | undefined, "optional"]>(sides(match("a", "b").default("a")));
expectType<[string[], string[] | undefined, "optional"]>(sides(emu.array(string).default([])));
expectError(strToInt.default("1"));
expectError(strToInt.default(undefined));
expectError(match("a", "b").default("c"));

// Every method keeps the mark of an optional decoder
expectType<Filled>(
  sides(
    page
      .map((n) => n + 1)
      .tryMap(Math.abs)
      .pipe(number)
      .mapError("no"),
  ),
);
expectType<Filled>(
  sides(
    page
      .check(emu.min(1))
      .checkAsync(async () => true)
      .describe("Page")
      .with({}),
  ),
);
expectType<Filled>(
  sides(
    page
      .andThen((n) => emu.succeed(n))
      .or(strToInt)
      .orElse(() => strToInt),
  ),
);
expectType<Filled>(sides(emu.lazy(() => page)));
expectType<Filled>(sides(strToInt.or(page)));
expectType<Filled>(sides(emu.oneOf(strToInt, page)));
expectType<[0 | null, string | null | undefined, "optional"]>(sides(page.to(0).nullable()));
expectType<[{ n: 1 }, string | undefined, "optional"]>(sides(page.to({}).assign("n", emu.succeed(1))));
expectType<[number & emu.Brand<"Page">, string | undefined, "optional"]>(sides(page.brand<"Page">()));
// A container needs its own key, whatever it holds
expectType<[number[], (string | undefined)[]]>(sides(emu.array(page)));

// Brands
const userId = string.brand<"UserId">();
expectType<[string & emu.Brand<"UserId">, string]>(sides(userId));
expectType<[(string & emu.Brand<"UserId">) | null, string | null]>(sides(string.nullable().brand<"UserId">()));
expectNotAssignable<emu.Infer<typeof userId>>("u1");
expectNotAssignable<emu.Infer<typeof userId>>(string.brand<"OrderId">().runOrThrow("u1"));
expectAssignable<emu.Infer<typeof userId>>(userId.brand<"Staff">().runOrThrow("u1"));
