// Counts the type instantiations that tsc needs for the same 200 objects in emu, Zod and Valibot.
// The count does not depend on the machine. `node bench/type-cost.js` prints it.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** @type {typeof import("typescript")} */
const ts = createRequire(new URL("../package.json", import.meta.url))("typescript");

const OBJECTS = 200;

/**
 * @typedef {object} Dialect
 * @property {string} header Imports the library as `s`, and names its `Input` and `Output` helpers.
 * @property {(name: "string" | "number" | "boolean") => string} primitive
 * @property {(inner: string) => string} optional
 * @property {(inner: string, callback: string) => string} transform
 */

/** @type {Record<"emu" | "zod" | "valibot", Dialect>} */
const DIALECTS = {
  emu: {
    header: `import * as s from "emu-decode"; import type { InferInput as Input, Infer as Output } from "emu-decode";`,
    primitive: (name) => `s.${name}`,
    optional: (inner) => `${inner}.optional()`,
    transform: (inner, callback) => `${inner}.map(${callback})`,
  },
  zod: {
    header: `import * as s from "zod"; import type { input as Input, output as Output } from "zod";`,
    primitive: (name) => `s.${name}()`,
    optional: (inner) => `${inner}.optional()`,
    transform: (inner, callback) => `${inner}.transform(${callback})`,
  },
  valibot: {
    header: `import * as s from "valibot"; import type { InferInput as Input, InferOutput as Output } from "valibot";`,
    primitive: (name) => `s.${name}()`,
    optional: (inner) => `s.optional(${inner})`,
    transform: (inner, callback) => `s.pipe(${inner}, s.transform(${callback}))`,
  },
};

/**
 * One object of ten fields, one of them an object. Its keys are its own, so that no work is shared through a
 * cache, and each side is assigned to a type written out in full, which makes tsc resolve every field.
 *
 * @param {Dialect} dialect
 * @param {number} n
 */
function objectSource({ primitive, optional, transform }, n) {
  const [string, number, boolean] = [primitive("string"), primitive("number"), primitive("boolean")];
  /** @param {string} size */
  const spelledOut = (size) => `{
    id${n}: number; name${n}: string; email${n}: string; active${n}: boolean; score${n}: number; tags${n}: string[];
    note${n}?: string | undefined; rank${n}?: number | undefined; size${n}: ${size};
    address${n}: { street${n}: string; city${n}: string; floor${n}: number };
  }`;
  return `
    const object${n} = s.object({
      id${n}: ${number}, name${n}: ${string}, email${n}: ${string}, active${n}: ${boolean}, score${n}: ${number},
      tags${n}: s.array(${string}), note${n}: ${optional(string)}, rank${n}: ${optional(number)},
      size${n}: ${transform(string, "(text) => text.length")},
      address${n}: s.object({ street${n}: ${string}, city${n}: ${string}, floor${n}: ${number} }),
    });
    export const input${n} = (value: Input<typeof object${n}>): ${spelledOut("string")} => value;
    export const output${n} = (value: Output<typeof object${n}>): ${spelledOut("number")} => value;`;
}

/** @param {string} path */
const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url)).replaceAll("\\", "/");

/** @param {Dialect} dialect */
function countInstantiations(dialect) {
  const file = pathTo("objects.ts");
  const source = dialect.header + Array.from({ length: OBJECTS }, (_, n) => objectSource(dialect, n)).join("");
  const options = {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    paths: { "emu-decode": [pathTo("../dist/index.d.ts")] },
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? source : readFile(name));
  const program = ts.createProgram([file], options, host);
  const errors = ts.getPreEmitDiagnostics(program);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors.slice(0, 3), host));
  return program.getInstantiationCount();
}

/** @returns {{ emu: number, zod: number, valibot: number }} */
export function measureTypeCost() {
  return {
    emu: countInstantiations(DIALECTS.emu),
    zod: countInstantiations(DIALECTS.zod),
    valibot: countInstantiations(DIALECTS.valibot),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(measureTypeCost());
