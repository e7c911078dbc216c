import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { examplesIn, uncheckedBlocksIn } from "../support/docs/examples.ts";
import { brokenLinksIn } from "../support/docs/links.ts";
import { lackingDocComment, missingFromPage, publicNames } from "../support/docs/names.ts";
import { ROOT, Sandbox } from "../support/docs/sandbox.ts";

const sandbox = new Sandbox();
afterAll(() => sandbox.remove());

const example = (text) => ({ file: "page.md", line: 10, text });
const lines = (...texts) => texts.join("\n");

describe("finding examples", () => {
  test("takes the ts blocks of a page, indented ones too", () => {
    const page = lines("# Title", "```ts", "one;", "```", "```sh", "ls", "```", "- item", "  ```ts", "  two;", "  ```");
    expect(examplesIn("page.md", page)).toEqual([
      { file: "page.md", line: 3, text: "one;" },
      { file: "page.md", line: 10, text: "  two;" },
    ]);
  });

  test("takes each @example up to the next tag", () => {
    const source = lines("/**", " * @example", " * one;", " * @see x", " * @example two;", " */", "export let a;");
    const found = examplesIn("a.ts", source).map(({ line, text }) => [line, text.trim()]);
    expect(found).toEqual([
      [3, "one;"],
      [5, "two;"],
    ]);
  });

  test("refuses a block that is left open, or labelled so that it goes unchecked", () => {
    expect(() => examplesIn("page.md", lines("```ts", "one;"))).toThrow("never closed");
    expect(uncheckedBlocksIn(lines("```js", "one;", "```"))).toEqual(["line 1: label the block ts, not js"]);
  });
});

describe("running an example", () => {
  test("passes true statements in each notation", async () => {
    const text = lines(
      'emu.strToInt.run("1"); // => { ok: true,',
      "//   value: 1 }",
      "// A remark.",
      "await Promise.resolve(2n);",
      "// => 2n",
      "[1].map((n) => {",
      "  n; // => 1",
      '  return "// => 5";',
      '}); // => ["// => 5"]',
      "await Promise.reject(new Error('no luck')); // throws luck",
    );
    expect(await sandbox.run(example(text))).toEqual([]);
  });

  test.each([
    ['\nemu.strToInt.runOrThrow("1"); // => 2', "page.md:11: stated 2, got 1"],
    ["({ a: undefined }); // => {}", "page.md:10: stated {}, got { a: undefined }"],
    ["new Date(0); // => {}", "page.md:10: stated {}, got 1970-01-01T00:00:00.000Z"],
    ["try {\n1; // => 2\n} catch {}", "page.md:11: stated 2, got 1"],
    ["1; // throws oops", "page.md:10: stated to throw 'oops', nothing was thrown"],
    [
      "Promise.reject(new Error('no')).catch(() => {}); // throws no",
      "page.md:10: stated to throw 'no', nothing was thrown",
    ],
    ["await Promise.reject(new Error('no')); // throws oops", "page.md:10: stated to throw 'oops', got 'no'"],
    ["if (Math.PI < 3) {\n1; // => 1\n}", "page.md:11: the stated result is never reached"],
    ["throw new Error('no');", "page.md:10: threw Error: no"],
    ["await new Promise(() => {});", "page.md:10: exited with status 13"],
  ])("reports %j", async (text, fault) => {
    expect(await sandbox.run(example(text))).toEqual([fault]);
  });

  test("stops an example that does not exit", async () => {
    const faults = await sandbox.run(example("setInterval(() => {}, 1000);"), 50);
    expect(faults).toEqual(["page.md:10: did not exit by itself"]);
  });

  test.each([
    ["const a = 1; // => 1", "follows no expression statement"],
    ["// throws oops", "follows no expression statement"],
    ["1; // => 1\n// => 1", "follows no expression statement"],
    ["1; // => about one", "is not an expression"],
    ["1; // =>", "is not an expression"],
    ["1; // throws", "needs a part of the message"],
  ])("refuses the notation in %j", async (text, complaint) => {
    await expect(sandbox.run(example(text))).rejects.toThrow(complaint);
  });
});

test("the type check is strict, knows the package, and keeps examples apart", () => {
  const texts = [
    'const shared: number = emu.strToInt.runOrThrow("1");',
    '\nconst text: string = emu.strToInt.runOrThrow("1");',
    "shared;",
    "const identity = (value) => value;",
    'import { emu } from "emu-decode";\nemu.string;',
  ];
  expect([...sandbox.typeCheck(texts.map(example)).values()]).toEqual([
    [],
    ["page.md:11: Type 'number' is not assignable to type 'string'."],
    ["page.md:10: Cannot find name 'shared'."],
    ["page.md:10: Parameter 'value' implicitly has an 'any' type."],
    [],
  ]);
});

test("an export or a method is caught without a comment, an example or a listing", () => {
  const documented = "/**\n * Text.\n * @example\n * 1;\n */";
  const code = lines(
    `${documented} export const good = 1;`,
    "export const bare = 1;",
    "/** Text. */ export type NoExample = 1;",
    "interface Inherited<T> { stop(): T }",
    `${documented} export interface Decoder<T> extends Inherited<T> {\n${documented} run(): T }`,
  );
  const names = publicNames(sandbox, code, ["Decoder"]);
  expect(lackingDocComment(names)).toEqual(["bare", "NoExample", "stop"]);
  const page = lines("`good(bare)`, `Decoder<T>`, `d.run()`, `stopped` and NoExample", "```ts", "`stop`", "```");
  expect(missingFromPage(names, page)).toEqual(["bare", "NoExample", "stop"]);
});

test("a link to a missing file or heading is caught", () => {
  const page = lines(
    "## The `or` method",
    "[a](#the-or-method) [b](../LICENSE) [c](api.md#rules) [d](https://example.com/#x) `[e](code)`",
    "[f](#nowhere) [g](nowhere.md) [h](api.md#nowhere)",
    '<img src="nowhere.png">',
  );
  expect(brokenLinksIn(join(ROOT, "docs/page.md"), page)).toEqual([
    "line 3: #nowhere",
    "line 3: nowhere.md",
    "line 3: api.md#nowhere",
    "line 4: nowhere.png",
  ]);
});
