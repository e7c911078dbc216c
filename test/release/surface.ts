import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { node, writeFiles } from "../support/consumer.ts";

/** By import path, the names that a program can use. */
export type Surface = Record<string, { import: string[]; require: string[]; declared: string[] }>;

function declaredBy(entry: string, project: string): string[] {
  writeFiles(project, { "surface.mts": `export * from "${entry}";` });
  const file = join(project, "surface.mts");
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

/** What the package that is installed in `project` exports. */
export function surfaceOf(project: string): Surface {
  const { exports } = JSON.parse(readFileSync(join(project, "node_modules/emu-decode/package.json"), "utf8"));
  const entries = Object.keys(exports)
    .filter((path) => !/\*|\.json$/.test(path))
    .map((path) => `emu-decode${path.slice(1)}`);
  const keysOf = (load: string) =>
    JSON.parse(node(project, "-e", `(async () => console.log(JSON.stringify(Object.keys(${load}))))()`)).sort();
  return Object.fromEntries(
    entries.map((entry) => [
      entry,
      {
        import: keysOf(`await import("${entry}")`),
        require: keysOf(`require("${entry}")`),
        declared: declaredBy(entry, project).sort(),
      },
    ]),
  );
}
