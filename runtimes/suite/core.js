import * as emu from "emu-decode";
import { accepts, equal, refuses, steadyResult, thrownBy } from "./assert.js";

export const core = {
  "the suite's own comparison can fail"() {
    const unequal = [
      [0, -0],
      [1, "1"],
      [{ a: undefined }, {}],
      [[new Date(0)], [new Date(1)]],
      [new Map([[1, 2]]), new Map()],
    ];
    for (const [got, wanted] of unequal) thrownBy(() => equal(got, wanted));
  },

  "the wind example"() {
    const direction = emu
      .match("N")
      .to([0, -1])
      .or(emu.match("E").to([-1, 0]))
      .or(emu.match("S").to([0, 1]))
      .or(emu.match("W").to([1, 0]));
    const wind = emu.mapN(
      emu.fromKey("direction", direction),
      emu.fromKey("speed", emu.strToFloat),
      ([x, y], speed) => [x * speed, y * speed],
    );
    accepts(wind, { direction: "W", speed: "4.5" }, [4.5, 0]);
    equal(
      steadyResult(wind, { direction: "up" }).issues.map((issue) => issue.message),
      ['expected "N", "E", "S" or "W"', '"speed" is required'],
    );
  },

  "an absent optional key is left out"() {
    accepts(emu.object({ q: emu.string.optional() }), {}, {});
  },

  "issues are plain JSON, in declaration order"() {
    const { issues } = steadyResult(emu.object({ id: emu.integer, tags: emu.array(emu.string) }), { tags: ["a", 1] });
    equal(issues, [
      { code: "missing", message: '"id" is required', path: ["id"], key: "id" },
      {
        code: "type",
        message: "expected a string, got a number",
        path: ["tags", 1],
        expected: "string",
        got: "number",
      },
    ]);
    equal(Object.keys(emu.fieldErrors(issues)), ["id", "tags[1]"]);
  },

  "runOrThrow throws a DecodeError"() {
    const error = thrownBy(() => emu.at("a", 0, emu.string).runOrThrow({ a: [null] }));
    equal([error instanceof emu.DecodeError, error instanceof Error], [true, true]);
    equal(error.message, "Error at .a[0]: expected a string, got null");
  },

  numerals() {
    accepts(emu.array(emu.strToInt), [" 42 ", "010", "-0", "−5", "４２"], [42, 10, 0, -5, 42]);
    accepts(emu.array(emu.strToFloat), [".5", "0.1", "1e23", "5e-324"], [0.5, 0.1, 1e23, 5e-324]);
    accepts(emu.strToBigInt, "9007199254740993", 9007199254740993n);
    refuses(emu.array(emu.strToInt), ["1e3", "9007199254740993"], "format 0", "format 1");
  },

  "formats do not depend on the engine's URL parser or Unicode tables"() {
    const links = ["https://bücher.example/a?b", "https:/example.org", "localhost:3000", "javascript:void(0)"];
    refuses(emu.array(emu.string.check(emu.url())), links, "format 1", "format 2", "format 3");
    refuses(emu.array(emu.string.check(emu.email())), ["zoë@example.org", "a@"], "format 1");
    accepts(emu.string.check(emu.maxLength(1)), "🦤", "🦤");
  },

  "bad JSON text is an issue that does not quote it"() {
    accepts(emu.json(emu.fromKey("a", emu.number)), '\uFEFF{"a":1}', 1);
    refuses(emu.json(emu.raw), "secret", "format");
    equal(JSON.stringify(emu.json(emu.raw).run("secret")).includes("secret"), false);
  },

  "keys of Object.prototype are neither read nor written"() {
    accepts(emu.object({ constructor: emu.string.optional() }), {}, {});
    const { value } = steadyResult(emu.record(emu.string, emu.raw), JSON.parse('{"__proto__":{"n":1}}'));
    equal([Object.keys(value), value.n], [["__proto__"], undefined]);
  },

  "the platform's collections are refused by name"() {
    const search = emu.object({ q: emu.string.optional() });
    const inputs = [new URLSearchParams("q=a"), new FormData(), new Headers(), new Map(), Promise.resolve()];
    equal(
      inputs.map((input) => steadyResult(search, input).issues?.[0].got),
      ["URLSearchParams", "FormData", "Headers", "Map", "Promise"],
    );
  },

  "a hot loop over changing input gives every result, and calls back once for each"() {
    let calls = 0;
    const double = (size) => {
      calls++;
      return size * 2;
    };
    const shape = emu.oneOf(
      emu.object({ kind: emu.match("circle"), radius: emu.strToInt.map(double) }),
      emu.object({ kind: emu.match("text"), 'a "b"\n\u2028': emu.string.default("c") }),
    );
    for (let round = 0; round < 2000; round++) {
      equal(shape.runOrThrow({ kind: "circle", radius: `${round}`, more: 1 }), { kind: "circle", radius: round * 2 });
      equal(shape["~standard"].validate({ kind: "text" }), { value: { kind: "text", 'a "b"\n\u2028': "c" } });
      equal(shape.run({ kind: "circle", radius: round }).issues[0].path, ["radius"]);
    }
    equal(calls, 2000);
  },
};
