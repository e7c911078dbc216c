import { deepStrictEqual, rejects } from "node:assert";
import * as emu from "emu-decode";
import { gives, refuses, sides } from "./expect.js";

const { string, number, strToInt } = emu;

deepStrictEqual([strToInt.accepts("1"), strToInt.accepts("a")], [true, false]);
const awaited: number = await strToInt.runOrThrowAsync("1", { concurrency: 1 });
deepStrictEqual(awaited, 1);
await rejects(string.checkAsync(async () => [{ message: "m" }]).runOrThrowAsync(""), emu.DecodeError);

const positive = strToInt.mapResult((value) => (value > 0 ? emu.ok(value > 1) : emu.err("m")));
sides(positive)<boolean, string>(true);
gives(positive, "2", true);
refuses(positive, "0", { code: "custom", message: "m" });

sides(strToInt.catch(0))<number, string | undefined>(true);
sides(strToInt.catch(null))<number | null, string | undefined>(true);
gives(emu.object({ a: strToInt.catch(0), b: strToInt.catch((issues) => issues.length) }), { b: "b" }, { a: 0, b: 1 });

for (const bothWays of [
  string.map(Number, String),
  string.tryMap(Number, undefined, String),
  string.mapResult((text) => emu.ok(Number(text)), String),
]) {
  gives(bothWays, "1", 1);
  gives(emu.reverse(bothWays), 1, "1");
}

sides(string.check((text): text is "a" => text === "a"))<"a", string>(true);
const typed: emu.CheckFunction<number, string> = (value, input) => String(value) === input;
gives(strToInt.check(typed), "1", 1);

const complaint: emu.Complaint = { message: "m", path: ["a"], name: "taken", details: { by: [1] } };
for (const complaining of [
  emu.raw.check(() => complaint),
  emu.raw.check(() => [complaint]),
  emu.custom(() => complaint),
  emu.custom(() => emu.err(complaint)),
  emu.custom(() => emu.err([complaint])),
  emu.object({ a: number }).rule(["a"], () => complaint),
]) {
  refuses(complaining, { a: 1 }, { code: "custom", message: "m", path: ["a"], name: "taken", details: { by: [1] } });
}
deepStrictEqual(emu.err([complaint]).issues, [complaint]);

const foreign = [{ message: "m", path: [{ key: "a" }] }];
deepStrictEqual([{ ...emu.fieldErrors(foreign) }, emu.explain(foreign, { a: 1 }).includes("m")], [{ a: ["m"] }, true]);
