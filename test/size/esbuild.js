import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { gzippedSize } from "./gzip.js";

/** Here `emu-decode` is the built package, by way of its own `exports`. */
const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Gzipped bytes of the minified browser bundle.
 * @type {(contents: string, resolveDir?: string, external?: string[]) => number}
 */
export function sizeUnderEsbuild(contents, resolveDir = ROOT, external = []) {
  const stdin = { contents, resolveDir };
  // Without `tsconfigRaw`, the paths in the root's tsconfig.json would lead to the source.
  const { outputFiles } = buildSync({
    stdin,
    tsconfigRaw: {},
    bundle: true,
    external,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzippedSize(outputFiles[0].contents);
}
