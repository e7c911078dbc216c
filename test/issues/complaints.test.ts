import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";

const pair = emu.object({ a: emu.number, b: emu.number });
const COMPLAINTS = [
  { message: "first", path: ["a", 0], name: "clash", details: { with: ["b"] } },
  { message: "second", path: [] },
];

const issuesFrom = async (decoder) => (await emu.object({ at: decoder }).runAsync({ at: { a: 1, b: 2 } })).issues;

describe.each([
  ["check", (answer) => pair.check(() => answer), true],
  ["checkAsync", (answer) => pair.checkAsync(async () => answer), true],
  ["rule", (answer) => pair.rule(["b"], () => answer), true],
  ["custom", (answer) => emu.custom(() => answer), false],
  ["mapResult", (answer) => pair.mapResult(() => emu.err(answer)), false],
])("%s", (_name, answering, mayBeEmpty) => {
  test("reports each issue at its own path", async () => {
    expect(await issuesFrom(answering(COMPLAINTS))).toStrictEqual([
      { code: "custom", message: "first", path: ["at", "a", 0], name: "clash", details: { with: ["b"] } },
      { code: "custom", message: "second", path: ["at"] },
    ]);
  });

  test(mayBeEmpty ? "passes with no issues" : "needs an issue", async () => {
    const outcome = await issuesFrom(answering([])).catch((error) => error.name);
    expect(outcome).toBe(mayBeEmpty ? undefined : "TypeError");
  });

  test("refuses what is not plain JSON", async () => {
    await expect(issuesFrom(answering({ message: "no", details: new Date() }))).rejects.toThrow(/plain JSON/);
    await expect(issuesFrom(answering({ message: "no", path: "a" }))).rejects.toThrow(/array of keys/);
  });
});

test("a rule's issue without a path is at its last key", async () => {
  expect(await issuesFrom(pair.rule(["a", "b"], () => ({ message: "no" })))).toMatchObject([{ path: ["at", "b"] }]);
});

test("an Err has the first message, and mapResult wants ok or err", () => {
  expect(emu.err(COMPLAINTS).message).toBe("first");
  expect(() => emu.string.mapResult((text) => text).run("a")).toThrow(/ok\(…\) or err\(…\)/);
});
