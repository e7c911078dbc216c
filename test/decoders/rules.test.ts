import * as emu from "emu-decode";
import { describe, expect, test, vi } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";

const fields = { password: emu.string, confirm: emu.string, age: emu.strToInt };
const same = ({ password, confirm }) => password === confirm || "must match";
const signUp = emu.object(fields).rule(["password", "confirm"], same);
const mismatch = { password: "a", confirm: "b", age: "1" };

test("a rule reports at the last of its keys", () => {
  expect(signUp.runOrThrow({ ...mismatch, confirm: "a" })).toEqual({ password: "a", confirm: "a", age: 1 });
  expect(issuesOf(signUp, mismatch)).toStrictEqual([{ code: "custom", message: "must match", path: ["confirm"] }]);
  const reordered = emu.object(fields).rule(["age", "confirm", "password"], () => false);
  expect(faultsOf(reordered, mismatch)).toEqual(["custom at password"]);
});

test("a rule runs while other keys are bad or unknown", () => {
  expect(faultsOf(signUp, { password: "a", confirm: "b" }).sort()).toEqual(["custom at confirm", "missing at age"]);
  const strict = emu.strictObject(fields).rule(["password", "confirm"], same);
  expect(faultsOf(strict, { ...mismatch, x: 1 })).toEqual(["custom at confirm", "unknown_key at x"]);
});

test("a rule waits for all of its own keys", () => {
  expect(faultsOf(signUp, { password: 1, confirm: "b" })).toEqual(["type at password", "missing at age"]);
  expect(faultsOf(signUp, { password: "a", age: "1" })).toEqual(["missing at confirm"]);
});

test("a rule is called once, with the outputs of its keys and no others", () => {
  const accept = vi.fn(() => true);
  const decoder = emu.object({ ...fields, note: emu.string.optional() }).rule(["age", "note"], accept);
  decoder.runOrThrow(mismatch);
  expect(accept.mock.calls).toStrictEqual([[{ age: 1 }]]);
});

test("all rules report, and the same words only once", () => {
  const decoder = signUp.rule(["confirm"], () => "too short").rule(["password", "confirm"], same);
  expect(messagesOf(decoder, mismatch)).toEqual(["must match", "too short"]);
  expect(decoder.shape).toEqual(fields);
});

test("pick and omit keep a rule only with all of its keys", () => {
  expect(messagesOf(emu.omit(signUp, "age"), mismatch)).toEqual(["must match"]);
  expect(emu.pick(signUp, "password", "age").run(mismatch).ok).toBe(true);
});

describe("under partial, a rule", () => {
  test("runs when its keys are there, and is skipped when one is absent", () => {
    expect(messagesOf(emu.partial(signUp), mismatch)).toEqual(["must match"]);
    expect(emu.partial(signUp).runOrThrow({ password: "a" })).toEqual({ password: "a" });
  });

  test.each([
    ["optional", emu.string.optional(), true],
    ["optional and checked", emu.string.optional().check(() => true), true],
    ["nullable", emu.string.nullable(), false],
    ["given a default", emu.string.default("a"), false],
    ["optional and mapped", emu.string.optional().map(String), false],
  ])("runs without a key that was %s only if it could be undefined before", (_name, note, runs) => {
    const decoder = emu.partial(emu.object({ note }).rule(["note"], () => false));
    expect(decoder.run({}).ok).toBe(!runs);
  });
});

test("under partial, a rule is skipped for a key whose default it counted on", () => {
  const ruled = emu
    .object({ a: emu.string.default("x").nullable() })
    .rule(["a"], ({ a }) => a === null || a.length > 0);
  expect(emu.partial(ruled).runOrThrow({})).toEqual({});
});

test("partial leaves a lazy under a rule unresolved", () => {
  const link = emu.partial(emu.object({ next: emu.lazy(() => link) }).rule(["next"], () => true));
  expect(link.runOrThrow({ next: {} })).toEqual({ next: {} });
});
