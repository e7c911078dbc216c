import * as emu from "emu-decode";
import { describe, expect, onTestFinished, test, vi } from "vitest";

type Any = emu.Decoder<unknown>;

const nextTurn = () => new Promise((resolve) => setTimeout(resolve));
const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);

/** A string that an async check always refuses, and the record of that check's calls. */
function taken() {
  const check = vi.fn(async (_value: string, _input: unknown) => "is taken");
  return { check, name: emu.string.checkAsync(check) };
}

async function reportOf(decoder: Any, input: unknown, options?: emu.Options): Promise<string[]> {
  const result = await decoder.runAsync(input, options);
  return result.ok ? [] : result.issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
}

describe("an async check", () => {
  test("gets the output and the input, and leaves the output as it is", async () => {
    const check = vi.fn(async () => true);
    expect(await emu.strToInt.checkAsync(check).runAsync("07")).toEqual({ ok: true, value: 7 });
    expect(check.mock.calls).toEqual([[7, "07"]]);
  });

  test.for([
    ["is taken", { message: "is taken" }],
    [false, { message: "is not valid", generic: true }],
    [undefined, { message: "is not valid", generic: true }],
    [1, { message: "is not valid", generic: true }],
  ] as const)("that answers %o refuses the value", async ([answer, facts]) => {
    const issues = [{ code: "custom", path: [], ...facts }];
    expect(await emu.nil.checkAsync(async () => answer).runAsync(null)).toEqual({ ok: false, issues });
  });

  test.for<[string, (name: Any) => Any, unknown, string]>([
    ["object and array", (name) => emu.object({ a: emu.array(name.optional()) }), { a: [undefined, "x"] }, "a.1"],
    ["tuple", (name) => emu.tuple(emu.nil, name), [null, "x"], "1"],
    ["at", (name) => emu.at("a", -1, "b", name), { a: [0, { b: "x" }] }, "a.1.b"],
    ["a record's key", (name) => emu.record(name, emu.nil), { k: null }, "k"],
    ["a record's value", (name) => emu.record(emu.string, name), { k: "x" }, "k"],
    ["mapOf", (name) => emu.mapOf(emu.number, name), new Map([[7, "x"]]), "7"],
    ["combine", (name) => emu.combine({ renamed: emu.fromKey("a", name) }), { a: "x" }, "a"],
    ["mapN", (name) => emu.mapN(emu.raw, emu.fromKey("a", name), () => 0), { a: "x" }, "a"],
    ["assign", (name) => emu.succeed({}).assign("b", () => emu.fromKey("a", name)), { a: "x" }, "a"],
    ["andThen", (name) => emu.raw.andThen(() => emu.array(name)), ["x"], "0"],
    ["orElse", (name) => emu.nil.orElse(() => emu.array(name)), ["x"], "0"],
    ["pipe and json", (name) => emu.fromKey("a", emu.trimmed.pipe(emu.json(emu.array(name)))), { a: '["x"]' }, "a.0"],
    ["lazy", (name) => emu.array(emu.lazy(() => name)), ["x"], "0"],
    ["params and list", (name) => emu.params(emu.fromKey("a", emu.list(name))), "a[5]=x", "a.5"],
    ["a default's later step", (name) => emu.object({ a: emu.string.default("x").pipe(name) }), {}, "a"],
    ["the branch that won", (name) => emu.oneOf(emu.nil, emu.object({ a: name })), { a: "x" }, "a"],
  ])("runs once and has its path inside %s", async ([, around, input, path]) => {
    const { check, name } = taken();
    expect(await reportOf(around(name), input)).toEqual([`${path}: is taken`]);
    expect(check).toHaveBeenCalledTimes(1);
  });

  test("has its path at any depth that the input reaches", async () => {
    const nested: Any = emu.oneOf(taken().name, emu.array(emu.lazy(() => nested)).mapError("reworded"));
    for (let depth = 250; depth <= 16_000; depth *= 2) {
      const input = JSON.parse(`${"[".repeat(depth)}"x"${"]".repeat(depth)}`);
      const result = await nested.runAsync(input, { maxDepth: Number.POSITIVE_INFINITY });
      const [issue] = result.ok ? [] : result.issues;
      if (depth > 250 && issue?.code === "too_deep") continue;
      expect(issue).toEqual({ code: "custom", message: "reworded", path: numbers(depth).fill(0) });
    }
  });

  test("is worded by mapError and by messages", async () => {
    const form = emu.object({ a: taken().name.mapError((issue) => `${issue.path[0]} ${issue.message}`) });
    const messages = (issue: emu.Issue) => `${issue.message}!`;
    expect(await reportOf(form, { a: "x" }, { messages })).toEqual(["a: a is taken!"]);
  });

  test("starts after the whole synchronous pass", async () => {
    const events: string[] = [];
    const note = (event: string) => () => events.push(event) > 0;
    await emu.array(emu.nil.checkAsync(note("async")).check(note("sync"))).runAsync([null, null]);
    expect(events).toEqual(["sync", "sync", "async", "async"]);
  });
});

describe("does not run", () => {
  const refuse = () => false;

  test.for<[string, (name: Any) => Any, unknown]>([
    ["for a value of the wrong type", (name) => name, 1],
    ["for a missing key", (name) => emu.object({ name }), {}],
    ["for an absent optional key", (name) => emu.object({ name: name.optional() }), {}],
    ["for a default", (name) => name.default("x"), undefined],
    ["for a value that fails later", (name) => emu.array(name.check(refuse)), ["x"]],
    ["for a value that fails later, behind mapError", (name) => name.mapError("no").check(refuse), "x"],
    ["for a value that fails in a pipe", (name) => name.pipe(emu.strToInt), "x"],
    ["for a branch that lost", (name) => emu.oneOf(emu.tuple(name, emu.nil), emu.raw), ["x", 1]],
    ["for the closest of branches that all lost", (name) => emu.oneOf(emu.tuple(name, emu.nil), emu.nil), ["x", 1]],
    ["for what orElse replaced", (name) => emu.tuple(name, emu.nil).orElse(() => emu.raw), ["x", 1]],
  ])("%s", ([, around, input]) => {
    const { check, name } = taken();
    expect(around(name)["~standard"].validate(input)).not.toBeInstanceOf(Promise);
    expect(check).not.toHaveBeenCalled();
  });

  test("for a remembered value that fails later", async () => {
    const check = vi.fn(async () => true);
    const item = emu.lazy(() => emu.object({}).checkAsync(check));
    const pair = emu.tuple(emu.oneOf(item.check(refuse), emu.raw), item.check(refuse));
    expect(await reportOf(pair, [{}, {}])).toEqual(["1: is not valid"]);
    expect(check).not.toHaveBeenCalled();
  });
});

describe("in a union", () => {
  test("a failed async check does not lead to the next branch", async () => {
    expect(await reportOf(taken().name.or(emu.string), "x")).toEqual([": is taken"]);
  });

  test("a part that a lost branch read too is checked once, for the branch that won", async () => {
    const { check, name } = taken();
    const child = emu.lazy(() => chain).optional();
    const chain: Any = emu.oneOf(emu.object({ child, name, first: emu.nil }), emu.object({ child, name }));
    const input = { name: "a", child: { name: "b", child: { name: "c", child: { name: "d" } } } };
    const paths = ["child.child.child.name", "child.child.name", "child.name", "name"];
    expect(await reportOf(chain, input)).toEqual(paths.map((path) => `${path}: is taken`));
    expect(check.mock.calls.map(([value]) => value)).toEqual(["d", "c", "b", "a"]);
  });
});

describe("issues", () => {
  test("come in declaration order among the synchronous ones, whichever check ends first", async () => {
    const slow = emu.string.checkAsync(() => nextTurn().then(() => "slow"));
    const { name } = taken();
    const sync = emu.fail("sync");
    const form = emu
      .strictObject({ a: slow, b: sync, c: emu.tuple(sync, name, sync, slow), d: name })
      .rule(["a"], () => "rule");
    expect(await reportOf(form, { z: 0, d: "x", c: [0, "x", 0, "x"], b: 0, a: "x" })).toEqual([
      ...["a: slow", "b: sync", "c.0: sync", "c.1: is taken", "c.2: sync", "c.3: slow", "d: is taken"],
      ...["a: rule", 'z: "z" is not allowed'],
    ]);
  });

  test("of several checks on one value all come, inner first, without duplicates", async () => {
    const list = emu.array(
      taken()
        .name.checkAsync(async () => "is taken")
        .checkAsync(async () => "is rude"),
    );
    const issues = await reportOf(
      list.checkAsync(async () => "is short"),
      ["x"],
    );
    expect(issues).toEqual(["0: is taken", "0: is rude", ": is short"]);
  });

  test("are capped, and no check starts once the cap is reached", async () => {
    const { check, name } = taken();
    const issues = await reportOf(emu.array(name), numbers(1000).map(String), { maxIssues: 2 });
    expect(issues).toEqual(["0: is taken", "1: is taken", ": has more than 2 issues"]);
    expect(check.mock.calls.length).toBeLessThanOrEqual(16 + 2);
    check.mockClear();
    expect(await reportOf(emu.array(name), ["x", 1, 2, 3], { maxIssues: 2 })).toHaveLength(3);
    expect(check).not.toHaveBeenCalled();
  });
});

describe("scheduling", () => {
  test("16 checks run at a time, and a slow one holds up only its own place", async () => {
    const waiting: (() => void)[] = [];
    const list = emu.array(emu.number.checkAsync(() => new Promise((resolve) => waiting.push(() => resolve(true)))));
    const result = list.runAsync(numbers(20));
    for (let ended = 1; ended < 20; ended++) {
      await nextTurn();
      expect(waiting).toHaveLength(Math.min(20, 15 + ended));
      waiting[ended]();
    }
    waiting[0]();
    expect(await result).toEqual({ ok: true, value: numbers(20) });
  });

  test("50,000 values are checked once each", async () => {
    const seen: number[] = [];
    await emu.array(emu.number.checkAsync(async (value) => seen.push(value) > 0)).runAsync(numbers(50_000));
    expect(seen).toEqual(numbers(50_000));
  });

  test("calls that overlap do not mix", async () => {
    const list = emu.array(emu.string.checkAsync((text) => nextTurn().then(() => text)));
    expect(await Promise.all([reportOf(list, ["a"]), reportOf(list, ["b"])])).toEqual([["0: a"], ["0: b"]]);
  });

  test.for([
    ["rejects", (value: number) => nextTurn().then(() => Promise.reject(new Error(`down ${value}`)))],
    ["throws", (value: number) => JSON.parse(`down ${value}`)],
  ] as const)("a check that %s propagates, stops the rest and leaves nothing unhandled", async ([, fail]) => {
    const unhandled = vi.fn();
    process.on("unhandledRejection", unhandled);
    onTestFinished(() => void process.off("unhandledRejection", unhandled));
    const check = vi.fn(fail);
    await expect(emu.array(emu.number.checkAsync(check)).runAsync(numbers(100))).rejects.toThrow("down 0");
    await nextTurn();
    await nextTurn();
    expect(check).toHaveBeenCalledTimes(16);
    expect(unhandled).not.toHaveBeenCalled();
  });
});

describe("entry points", () => {
  test("validate returns a promise only when a check is pending", async () => {
    const { validate } = emu.object({ name: taken().name.optional() })["~standard"];
    expect(validate({})).toEqual({ value: {} });
    await expect(validate({ name: "x" })).resolves.toMatchObject({ issues: [{ path: ["name"] }] });
  });

  test("run and runOrThrow point to runAsync, and start no check", () => {
    const { check, name } = taken();
    expect(() => name.run("x")).toThrow(TypeError);
    expect(() => emu.tuple(name, emu.nil).runOrThrow(["x", 1])).toThrow("runAsync");
    expect(name.run(1).ok).toBe(false);
    expect(check).not.toHaveBeenCalled();
  });

  test("runAsync takes any decoder, rejects for a callback's exception, and awaits no output", async () => {
    const output = Promise.resolve(1);
    expect((await emu.raw.checkAsync(async () => true).runAsync(output)).value).toBe(output);
    expect(await reportOf(emu.nil, 1)).toEqual([": expected null, got a number"]);
    await expect(emu.string.map(JSON.parse).runAsync("{")).rejects.toThrow(SyntaxError);
  });
});

test("the branch that a tag chose reports its async issues beside the others, as the bare object does", async () => {
  const name = emu.string.checkAsync(async () => "is taken");
  const branch = (tag) => emu.object({ tag: emu.match(tag), name, more: emu.nil });
  const input = { tag: 1, name: "x" };
  const result = await emu.oneOf(branch(1), branch(2)).runAsync(input);
  expect(result).toEqual(await branch(1).runAsync(input));
  expect(result.issues.map(({ code }) => code)).toEqual(["custom", "missing"]);
});

test.for([
  [undefined, 16],
  [1, 1],
  [Number.POSITIVE_INFINITY, 800],
])("with a concurrency of %s, %i checks run at once", async ([concurrency, expected]) => {
  let [running, most] = [0, 0];
  const item = emu.number.checkAsync(async () => {
    most = Math.max(most, ++running);
    await Promise.resolve();
    return running-- > 0;
  });
  expect((await emu.array(item).runAsync(new Array(800).fill(0), { concurrency })).ok).toBe(true);
  expect(most).toBe(expected);
});
