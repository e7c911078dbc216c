import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { node, writeFiles } from "../support/consumer.ts";

/** A name that a program can use, and how it gets at it. Names inside the namespace `emu` start with `emu.`. */
export type Export = { entry: string; name: string; way: string };

function entriesOf(project: string): string[] {
  const root = join(project, "node_modules/emu-decode");
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const expand = (path: string) =>
    readdirSync(join(root, dirname(exports[path].require)))
      .filter((file) => file.endsWith(".cjs"))
      .map((file) => path.replace("*", file.slice(0, -".cjs".length)));
  return Object.keys(exports)
    .filter((path) => !path.endsWith(".json"))
    .flatMap((path) => (path.includes("*") ? expand(path) : path))
    .map((path) => `emu-decode${path.slice(1)}`);
}

function declared(project: string, entries: string[], extension: string): Export[] {
  const files = entries.map((_entry, index) => `surface/${index}.${extension}`);
  writeFiles(project, Object.fromEntries(files.map((file, index) => [file, `export * from "${entries[index]}";`])));
  const paths = files.map((file) => join(project, file));
  const program = ts.createProgram(paths, { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const namesIn = (module: ts.Symbol): string[] =>
    checker.getExportsOfModule(module).flatMap((symbol) => {
      const inner = symbol.name === "emu" ? namesIn(checker.getAliasedSymbol(symbol)) : [];
      return [symbol.name, ...inner.map((name) => `emu.${name}`)];
    });
  return entries.flatMap((entry, index) =>
    namesIn(checker.getSymbolAtLocation(program.getSourceFile(paths[index]))).map((name) => ({
      entry,
      name,
      way: `declared for .${extension}`,
    })),
  );
}

function loaded(project: string, entries: string[], loader: string, condition: string): Export[] {
  const script = `(async () => {
    for (const entry of ${JSON.stringify(entries)}) {
      const module = await (async () => ${loader}(entry))().catch(() => ({}));
      const inner = Object.keys(module.emu ?? {}).map((name) => "emu." + name);
      console.log(JSON.stringify([...Object.keys(module), ...inner]));
    }
  })()`;
  const lines = node(project, `--conditions=${condition}`, "-e", script).split("\n");
  return entries.flatMap((entry, index) =>
    JSON.parse(lines[index]).map((name: string) => ({ entry, name, way: `${loader} in ${condition}` })),
  );
}

/** What the package that is installed in `project` exports from `entries`. */
export function surfaceOf(project: string, entries = entriesOf(project)): Export[] {
  return [
    ...["mts", "cts"].flatMap((extension) => declared(project, entries, extension)),
    ...["import", "require"].flatMap((loader) =>
      ["node", "browser"].flatMap((condition) => loaded(project, entries, loader, condition)),
    ),
  ];
}

/** Those of `promised` that the package in `project` lacks. */
export function lostExports(promised: Export[], project: string): string[] {
  const label = ({ entry, name, way }: Export) => `${name} of ${entry} (${way})`;
  const kept = new Set(surfaceOf(project, [...new Set(promised.map(({ entry }) => entry))]).map(label));
  return promised.map(label).filter((each) => !kept.has(each));
}
