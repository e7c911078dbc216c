import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const EMU_FORM =
  "export default emu.object({ email: emu.string.check(emu.email()), password: emu.string.check(emu.minLength(8)), remember: emu.boolean.optional() });";

/** A sign-in form: an email address, a password with a least length, and an optional boolean. */
const SIGN_IN = {
  emu: `import * as emu from "../dist/index.js"; ${EMU_FORM}`,
  "emu/lite": `import * as emu from "../dist/lite.js"; ${EMU_FORM}`,
  "zod/mini": `import * as z from "zod/mini";
    export default z.object({ email: z.email(), password: z.string().check(z.minLength(8)), remember: z.optional(z.boolean()) });`,
  Zod: `import * as z from "zod";
    export default z.object({ email: z.email(), password: z.string().min(8), remember: z.boolean().optional() });`,
  Valibot: `import * as v from "valibot";
    export default v.object({ email: v.pipe(v.string(), v.email()), password: v.pipe(v.string(), v.minLength(8)), remember: v.optional(v.boolean()) });`,
};

const api = (...names) => `export { ${names} } from "../dist/lite.js";`;

const FEATURES = {
  "`params`, `list`, `checkbox`": api("params", "list", "checkbox"),
  "`reverse`": api("reverse"),
  "`toParams`, with `params`": api("toParams"),
  "`constraints`": api("constraints"),
  "`extend`, `enumOf`, `asNumber`": api("extend", "enumOf", "asNumber"),
  "`strToFloatIn`": api("strToFloatIn"),
  "The English pack": 'export { messages } from "../dist/locales/en.js";',
  "The Arabic pack, which is the largest": 'export { messages } from "../dist/locales/ar.js";',
  "`structuredOutput`, with the writer": 'export { structuredOutput } from "../dist/json-schema.js";',
  "`fromJsonSchema`, with the writer": 'export { fromJsonSchema } from "../dist/json-schema.js";',
  "The compiler": 'import "../dist/compile.js";',
};

/** Gzipped bytes of the minified browser bundle. */
function sizeOf(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

/** @returns {Record<string, number>} By library. */
export function measureBundles() {
  return Object.fromEntries(Object.entries(SIGN_IN).map(([library, contents]) => [library, sizeOf(contents)]));
}

/** @returns {Record<string, number>} What each feature adds to the sign-in form. */
export function measureFeatures() {
  const base = SIGN_IN["emu/lite"];
  return Object.fromEntries(Object.entries(FEATURES).map(([name, code]) => [name, sizeOf(base + code) - sizeOf(base)]));
}
