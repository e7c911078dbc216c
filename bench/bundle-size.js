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

/** @returns {Record<string, number>} Gzipped bytes of the minified browser bundle, by library. */
export function measureBundles() {
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const sizes = Object.entries(SIGN_IN).map(([library, contents]) => {
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    return [library, gzipSync(outputFiles[0].contents, { level: 9 }).length];
  });
  return Object.fromEntries(sizes);
}
