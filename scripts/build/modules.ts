// The ESM that bundlers get: one module for each source file, since some keep most of any file that they use.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

/** The exports that neither are decoders nor make any. */
const NEED_NO_WRITER = new Set(["DecodeError", "err", "explain", "fieldErrors", "ok"]);

const compilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
  rewriteRelativeImportExtensions: true,
};

function write(file: string, ...lines: string[]): void {
  const path = join("dist/modules", file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${lines.join("\n")}\n`);
}

function stripTypes(file: string): string {
  return ts.transpileModule(readFileSync(join("src", file), "utf8"), { compilerOptions }).outputText.trimEnd();
}

/** The names in the `export { … } from` lines of a module. */
function namesExportedBy(code: string): string[] {
  return ts.createSourceFile("api.js", code, compilerOptions.target).statements.flatMap((statement) => {
    const clause = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
    if (!clause || !ts.isNamedExports(clause)) throw new Error("entries/api.ts may hold only `export { … } from`");
    return clause.elements.map(({ name }) => name.text);
  });
}

/**
 * The main entry turns the JSON Schema writer on. As a plain side effect, that would keep the writer in a bundle that
 * uses no decoder. So each export gets a module that turns it on, which a bundler keeps only with the export.
 */
function writeMainEntry(): void {
  const exports = namesExportedBy(stripTypes("entries/api.ts")).map((name) => {
    if (NEED_NO_WRITER.has(name)) return `export { ${name} } from "./api.js";`;
    write(
      `entries/main/${name}.js`,
      `import { ${name} as lite } from "../api.js";`,
      'import { withWriter } from "../with-writer.js";',
      `export const ${name} = /* @__PURE__ */ withWriter(lite);`,
    );
    return `export { ${name} } from "./main/${name}.js";`;
  });
  write("entries/main.js", ...exports);
  write("entries/index.js", 'export * from "./main.js";', 'export * as emu from "./main.js";');
}

export function writeModules(): void {
  for (const file of readdirSync("src", { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".ts")) continue;
    const code = stripTypes(file);
    const holdsOnlyTypes = code === "export {};";
    if (!holdsOnlyTypes) write(file.replace(/ts$/, "js"), code);
  }
  writeMainEntry();
}
