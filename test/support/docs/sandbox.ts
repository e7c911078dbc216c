import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import ts from "typescript";
import { withAssertions } from "./claims.ts";
import { asModule, type Example, extensionOf } from "./examples.ts";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));

/** Only a guard against an example that hangs. */
const PATIENCE_MS = 120_000;

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
  types: ["node"],
  typeRoots: [join(ROOT, "node_modules/@types")],
  skipLibCheck: true,
  noEmit: true,
};

/** A project that has the built package installed, and sees the frameworks in test/node_modules. */
export class Sandbox {
  readonly #directory: string;
  #written = 0;

  constructor() {
    mkdirSync(join(ROOT, "test/.tmp"), { recursive: true });
    this.#directory = mkdtempSync(join(ROOT, "test/.tmp/docs-"));
    writeFileSync(join(this.#directory, "package.json"), '{ "type": "module" }');
    for (const part of ["package.json", "dist"]) {
      cpSync(join(ROOT, part), join(this.#directory, "node_modules/emu-decode", part), { recursive: true });
    }
  }

  remove(): void {
    rmSync(this.#directory, { recursive: true, force: true });
  }

  #write(code: string, extension: string): string {
    const path = join(this.#directory, `example-${++this.#written}.${extension}`);
    writeFileSync(path, code);
    return path;
  }

  /** Makes one strict program of the modules, and gives their source files in the same order. */
  compile(modules: string[]): { program: ts.Program; sources: ts.SourceFile[] } {
    const paths = modules.map((code) => this.#write(code, extensionOf(code)));
    const program = ts.createProgram(paths, OPTIONS);
    return { program, sources: paths.map((path) => program.getSourceFile(path) as ts.SourceFile) };
  }

  /** The compiler's complaints about each example. */
  typeCheck(examples: Example[]): Map<Example, string[]> {
    const { program, sources } = this.compile(examples.map(({ text }) => asModule(text)));
    const complaints = (example: Example, source: ts.SourceFile): string[] =>
      [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((diagnostic) => {
        const line = example.line + source.getLineAndCharacterOfPosition(diagnostic.start ?? 0).line;
        return `${example.file}:${line}: ${ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n")}`;
      });
    return new Map(examples.map((example, index) => [example, complaints(example, sources[index] as ts.SourceFile)]));
  }

  /** Runs an example in a thread of its own, and gives what did not go as it states. */
  async run(example: Example, patience = PATIENCE_MS): Promise<string[]> {
    const { code, places } = withAssertions(example);
    const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022, jsx: OPTIONS.jsx };
    const fileName = `example.${extensionOf(code)}`;
    const script = this.#write(ts.transpileModule(asModule(code), { compilerOptions, fileName }).outputText, "js");
    const start = `${example.file}:${example.line}`;
    const faults: string[] = [];
    const unreached = new Set(places);

    const worker = new Worker(script, { execArgv: [], stdout: true });
    worker.stdout.resume();
    worker.on("message", ({ place, fault }: { place: string; fault?: string }) => {
      unreached.delete(place);
      if (fault !== undefined) faults.push(`${place}: ${fault}`);
    });
    worker.on("error", (error) => faults.push(`${start}: threw ${error}`));
    const timer = setTimeout(() => {
      faults.push(`${start}: did not exit by itself`);
      worker.terminate();
    }, patience);
    const status = await new Promise<number>((resolve) => worker.on("exit", resolve));
    clearTimeout(timer);

    if (status !== 0 && faults.length === 0) faults.push(`${start}: exited with status ${status}`);
    return [...faults, ...[...unreached].map((place) => `${place}: the stated result is never reached`)];
  }
}
