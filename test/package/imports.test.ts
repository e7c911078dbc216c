import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/consumer.ts";

/** A folder may import itself and those in the rows above its own. docs/architecture.md gives the reasons. */
const LAYERS = [
  ["support"],
  ["issues"],
  ["nodes"],
  ["engine"],
  ["fluent"],
  ["checks"],
  ["decoders"],
  ["params"],
  ["compile", "constraints", "json-schema", "report", "reverse", "locales", "model"],
  ["form", "zod"],
  ["react", "react-native"],
  ["entries"],
];

type Graph = Map<string, string[]>;

/** For each file, the files that it imports or exports from, types included. */
const imports: Graph = new Map(
  readdirSync(join(ROOT, "src"), { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => {
      const file = name.replaceAll(sep, "/");
      const paths = readFileSync(join(ROOT, "src", file), "utf8").matchAll(/(?:from|import) ?\(?"(\.[^"]+)"/g);
      return [file, [...paths].map(([, path]) => posix.join(posix.dirname(file), path))];
    }),
);

const folderOf = (file: string) => file.split("/")[0];
const layerOf = (file: string) => LAYERS.findIndex((layer) => layer.includes(folderOf(file)));

function wrongWay(graph: Graph): string[] {
  return [...graph].flatMap(([file, targets]) =>
    targets
      .filter((target) => folderOf(target) !== folderOf(file) && layerOf(target) >= layerOf(file))
      .map((target) => `${file} imports ${target}`),
  );
}

/** Takes away the files that import nothing that is left. What remains is in a circle, or leads to one. */
function inCircles(graph: Graph): string[] {
  const left = [...graph].filter(([, targets]) => targets.some((target) => graph.has(target)));
  return left.length === graph.size ? [...graph.keys()] : inCircles(new Map(left));
}

test("every file is in a known folder", () => {
  expect([...imports.keys()].filter((file) => layerOf(file) < 0)).toEqual([]);
});

test("imports point one way, and no reader imports another", () => {
  expect(wrongWay(imports)).toEqual([]);
});

test("there is no circle", () => {
  expect(inCircles(imports)).toEqual([]);
});

test("a wrong import is found", () => {
  const changed = new Map(imports)
    .set("nodes/primitive.ts", ["engine/run.ts", "nodes/node.ts"])
    .set("compile/source.ts", ["json-schema/writer.ts"]);
  expect(wrongWay(changed).sort()).toEqual([
    "compile/source.ts imports json-schema/writer.ts",
    "nodes/primitive.ts imports engine/run.ts",
  ]);
  expect(inCircles(changed)).toContain("nodes/node.ts");
});
