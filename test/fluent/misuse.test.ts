import * as emu from "emu-decode";
import { expect, test } from "vitest";

const user = emu.object({ name: emu.string });

function expectMisuse(mistake: () => unknown, message: string): void {
  expect(mistake).toThrow(new TypeError(`emu: ${message}`));
  expect(mistake).toThrow(TypeError);
}

test.each([
  ['key "b" of object', (x) => emu.object({ a: emu.string, b: x })],
  ['key "a" of strictObject', (x) => emu.strictObject({ a: x })],
  ['key "a" of looseObject', (x) => emu.looseObject({ a: x })],
  ['key "a" of combine', (x) => emu.combine({ a: x })],
  ["the argument of array", (x) => emu.array(x)],
  ["argument 2 of tuple", (x) => emu.tuple(emu.string, x)],
  ["argument 1 of record", (x) => emu.record(x, emu.string)],
  ["argument 2 of mapOf", (x) => emu.mapOf(emu.string, x)],
  ["argument 2 of oneOf", (x) => emu.oneOf(emu.string, x)],
  ["argument 2 of mapN", (x) => emu.mapN(emu.string, x, String)],
  ["argument 2 of fromKey", (x) => emu.fromKey("a", x)],
  ["argument 2 of fromKeyOrNil", (x) => emu.fromKeyOrNil("a", x)],
  ["argument 2 of atIndex", (x) => emu.atIndex(0, x)],
  ["the last argument of at", (x) => emu.at("a", x)],
  ["the argument of json", (x) => emu.json(x)],
  ["the argument of or", (x) => emu.string.or(x)],
  ["the argument of pipe", (x) => emu.string.pipe(x)],
  ["the argument of andThen", (x) => emu.string.andThen(x)],
  ["argument 2 of assign", (x) => user.assign("a", x)],
  ["the result of the callback of lazy", (x) => emu.lazy(() => x).run(1)],
  ["the result of the callback of andThen", (x) => emu.raw.andThen(() => x).run(1)],
  ["the argument of orElse", (x) => emu.string.orElse(typeof x === "function" ? 1 : x)],
  ["the result of the callback of orElse", (x) => emu.nil.orElse(() => x).run(1)],
  ["the result of the callback of assign", (x) => user.assign("a", () => x).run({ name: "" })],
])("%s must be a decoder", (place, use) => {
  expectMisuse(() => use(undefined), `${place} must be a decoder, got undefined`);
  expectMisuse(() => use(null), `${place} must be a decoder, got null`);
  expectMisuse(() => use({}), `${place} must be a decoder, got an object`);
});

test.each([
  ["the argument of map", (x) => emu.string.map(x)],
  ["the argument of tryMap", (x) => emu.string.tryMap(x)],
  ["the argument of mapError", (x) => emu.string.mapError(x)],
  ["the argument of checkAsync", (x) => emu.string.checkAsync(x)],
  ["the argument of custom", (x) => emu.custom(x)],
  ["the argument of lazy", (x) => emu.lazy(x)],
  ["the argument of instanceOf", (x) => emu.instanceOf(x)],
  ["the last argument of mapN", (x) => emu.mapN(emu.string, x)],
  ["argument 2 of rule", (x) => user.rule(["name"], x)],
  ["messages", (x) => emu.string.run("", { messages: x })],
])("%s must be a function", (place, use) => {
  expectMisuse(() => use(emu.string), `${place} must be a function, got an object`);
});

test.each([
  ["the key of fromKey must be a string, got a number", () => emu.fromKey(1, emu.string)],
  ["the key of assign must be a string, got a number", () => user.assign(1, emu.string)],
  ["the argument of fail must be a string, got undefined", () => emu.fail()],
  ["an index must be an integer, got a number", () => emu.atIndex(0.5, emu.string)],
  ["argument 1 of match must be a constant, got undefined", () => emu.match()],
  ["argument 1 of oneOf must be a decoder, got undefined", () => emu.oneOf()],
  ["argument 2 of check must be a check or a function, got an object", () => emu.string.check(Boolean, emu.string)],
  ["argument 1 of check must be a check or a function, got undefined", () => emu.string.check(undefined)],
  ["the argument of object must be an object of decoders, got an array", () => emu.object([emu.string])],
  ["the argument of combine must be an object of decoders, got an object", () => emu.combine(user)],
  ["argument 1 of omit must be an object decoder, got undefined", () => emu.omit(undefined)],
  ["argument 1 of partial must be an object decoder, got an object", () => emu.partial(user.shape)],
  ['pick names "age", which the object lacks', () => emu.pick(user, "name", "age")],
  ['omit names "age", which the object lacks', () => emu.omit(user, "age")],
  ['rule names "age", which the object lacks', () => user.rule(["age"], Boolean)],
  ["the keys of rule must be an array of one or more, got an array", () => user.rule([], Boolean)],
  ["the keys of rule must be an array of one or more, got a string", () => user.rule("name", Boolean)],
  ["the output before assign must be an object, got a string", () => emu.string.assign("a", emu.raw).run("")],
  ["the result of a check must be a boolean or a message, got an object", () => emu.string.check(emu.email).run("")],
])("%s", (message, mistake) => {
  expectMisuse(mistake, message);
});

test.each(["maxIssues", "maxDepth"])("%s must be a count", (name) => {
  for (const value of [-1, 1.5, Number.NaN, "5", null]) {
    expect(() => emu.string.with({ [name]: value })).toThrow(`emu: ${name} must be a whole number of 0 or more, got`);
    expect(() => emu.string.run("", { [name]: value })).toThrow(TypeError);
  }
  for (const value of [0, Number.POSITIVE_INFINITY]) expect(emu.string.run("", { [name]: value }).ok).toBe(true);
});

test.each([
  ["a check", (callback) => emu.raw.check(callback)],
  ["a rule", (callback) => user.rule(["name"], callback)],
  ["the callback of custom", (callback) => emu.custom(callback)],
])("a promise from %s is never a pass, and its rejection is handled", async (place, build) => {
  for (const callback of [async () => true, () => Promise.reject(new Error("late"))]) {
    expectMisuse(() => build(callback).run({ name: "" }), `${place} returned a promise; use checkAsync`);
  }
  // Vitest fails the run on an unhandled rejection, which needs a turn of the event loop to show.
  await new Promise((resolve) => setImmediate(resolve));
});

test.each([
  ["got one that lost its shape to optional; call pick first and optional", () => emu.pick(user.optional(), "name")],
  ["lost its shape to check; call extend first", () => emu.extend(user.check(Boolean).nullable(), {})],
  ["argument 2 of extend must be an object decoder, got one that lost", () => emu.extend(user, user.map(Object))],
  ["got a union; call omit on each branch", () => emu.omit(emu.oneOf(user, user.describe("B")), "name")],
  ["argument 1 of keyOf must be an object decoder, got a decoder without a shape", () => emu.keyOf(emu.array(user))],
  ["state the rule again", () => emu.extend(user.rule(["name"], Boolean), { name: emu.trimmed })],
])("a derived object says what to write: %s", (advice, mistake) => {
  expect(mistake).toThrow(advice);
  expect(mistake).toThrow(TypeError);
});

test("an array given to oneOf, and a form given to object, name their repair", () => {
  expect(() => emu.oneOf([emu.string, emu.number])).toThrow("write oneOf(...decoders)");
  for (const form of [new FormData(), new URLSearchParams()])
    expect(() => user.runOrThrow(form)).toThrow(/; use params$/);
});
