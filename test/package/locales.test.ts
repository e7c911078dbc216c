import { readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { consumerFolder, node, ROOT } from "../support/consumer.ts";

const consumer = consumerFolder();
const tags = readdirSync(join(ROOT, "src/locales/packs")).map((file) => file.slice(0, -3));

function sizeOf(contents: string): number {
  const stdin = { contents: `export { string } from "emu-decode/lite"; ${contents}`, resolveDir: consumer };
  return gzipSync(
    buildSync({ stdin, bundle: true, format: "esm", charset: "utf8", minify: true, write: false }).outputFiles[0].text,
  ).length;
}

test("each pack loads through import and require", () => {
  const script = `for (const tag of ${JSON.stringify(tags)}) import("emu-decode/locales/" + tag).then((pack) =>
    console.log(pack.messages({ code: "missing" }) === require("emu-decode/locales/" + tag).sentences.required))`;
  expect(node(consumer, "-e", script).split("\n")).toEqual(new Array(23).fill("true"));
});

test("a language adds less than 1 kB to the logic that all share", () => {
  const shared = 'export { messagesFrom } from "emu-decode/locales";';
  const added = tags.map(
    (tag) => sizeOf(`${shared} export { messages } from "emu-decode/locales/${tag}";`) - sizeOf(shared),
  );
  expect(Math.max(...added)).toBeLessThan(1000);
});
