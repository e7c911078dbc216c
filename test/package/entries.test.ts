import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { consumerFolder, node, writeFiles } from "../support/consumer.ts";

const consumer = consumerFolder();

/** Runs a decoder often, and prints its result and what became of each attempt to generate code. */
const HOT_LOOP = `
const attempts = [];
const watch = (target, args) => {
  attempts.push("refused");
  const made = target(...args);
  attempts[attempts.length - 1] = "made";
  return made;
};
globalThis.Function = new Proxy(Function, { construct: watch, apply: (target, _this, args) => watch(target, args) });
const point = emu.object({ x: emu.strToInt });
let sum = 0;
for (let n = 0; n < 5000; n++) sum += point.runOrThrow({ x: "2" }).x;
console.log(sum, attempts.includes("refused") ? attempts.join() : (attempts[0] ?? "none"));
`;

describe.each([
  ["mjs", 'import * as emu from "emu-decode";', 'import "emu-decode/compile";'],
  ["cjs", 'const emu = require("emu-decode");', 'require("emu-decode/compile");'],
])("a busy decoder in an .%s file", (extension, load, optIn) => {
  const [plain, opted] = [`plain.${extension}`, `opted.${extension}`];
  writeFiles(consumer, { [plain]: load + HOT_LOOP, [opted]: optIn + load + HOT_LOOP });

  test("is compiled on Node", () => {
    expect(node(consumer, plain)).toBe("10000 made");
  });

  test("carries on where Node refuses to generate code, after one attempt", () => {
    expect(node(consumer, "--disallow-code-generation-from-strings", plain)).toBe("10000 refused");
  });

  test.each(["workerd", "edge-light", "browser"])("is compiled under %s only on request", (condition) => {
    expect(node(consumer, `--conditions=${condition}`, plain)).toBe("10000 none");
    expect(node(consumer, `--conditions=${condition}`, opted)).toBe("10000 made");
  });

  test("gets the entry for React Native under that condition, as in Jest", () => {
    expect(node(consumer, "--conditions=react-native", plain)).toBe("10000 none");
  });

  test.each([
    ["node", plain, "made"],
    ["browser", plain, "none"],
    ["browser", opted, "made"],
  ] as const)("fares the same in a bundle for %s of %s", (platform, file, outcome) => {
    const outfile = join(consumer, "bundle.js");
    buildSync({ entryPoints: [join(consumer, file)], outfile, platform, bundle: true, minify: true });
    expect(node(consumer, outfile)).toBe(`10000 ${outcome}`);
  });
});

describe.each([
  ["require", "await import"],
  ["await import", "require"],
])("a copy loaded by %s, beside one loaded by %s", (loadOuter, loadInner) => {
  const evaluate = (body: string) => {
    const script = `(async () => {
      const [outer, inner] = [${loadOuter}("emu-decode"), ${loadInner}("emu-decode")];
      if (outer.string === inner.string) throw new Error("there is only one copy");
      console.log(JSON.stringify(await (async () => { ${body} })()));
    })()`;
    return JSON.parse(node(consumer, "-e", script));
  };

  test("has the same exports", () => {
    const [outer, inner, namespace] = evaluate(
      "return [outer, inner, outer.emu].map((all) => Object.keys(all).sort());",
    );
    expect(outer).toEqual(inner);
    expect(namespace).toEqual(outer.filter((name: string) => name !== "emu"));
  });

  test("takes its decoders and checks, before and after compiling", () => {
    const [mixed, alone] = evaluate(`
      const build = (a, b) => a.object({
        id: b.strToInt.check(a.min(1)),
        page: b.integer.default(1),
        tags: a.array(b.string.or(a.nil)),
        shape: a.oneOf(b.object({ kind: a.match("dot") }), a.partial(b.object({ kind: b.match("box") }))),
        next: b.lazy(() => a.string).optional(),
      });
      const inputs = [{ id: "7", tags: ["a", null], shape: { kind: "dot" } }, { id: "0", tags: [1], shape: { kind: 1 } }];
      return [build(outer, inner), build(outer, outer)].map((decoder) => {
        const early = inputs.map((input) => decoder.run(input));
        for (let n = 0; n < 5000; n++) decoder.run(inputs[0]);
        const schema = decoder["~standard"].jsonSchema.input({ target: "draft-07" });
        return { early, late: inputs.map((input) => decoder.run(input)), schema };
      });`);
    expect(mixed).toEqual(alone);
    expect(mixed.late).toEqual(mixed.early);
    expect(mixed.early[0].value).toEqual({ id: 7, page: 1, tags: ["a", null], shape: { kind: "dot" } });
    expect(mixed.early[1].issues.map(({ path }) => path)).toEqual([["id"], ["tags", 0], ["shape", "kind"]]);
  });

  test("awaits its async checks", () => {
    const result = evaluate('return outer.array(inner.string.checkAsync(async () => "is taken")).runAsync(["a"]);');
    expect(result.issues).toEqual([{ code: "custom", message: "is taken", path: [0] }]);
  });

  test("knows its DecodeError", () => {
    const body = `try { inner.string.runOrThrow(1); } catch (error) {
      return [error, new Error("other")].map((thrown) => thrown instanceof outer.DecodeError);
    }`;
    expect(evaluate(body)).toEqual([true, false]);
  });
});
