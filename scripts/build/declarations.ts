import { basename } from "node:path";
import type { Rolldown } from "tsdown";

/**
 * Has ESM use the CommonJS declarations. With two sets, a decoder from a CommonJS package would not fit the `Decoder`
 * type of an ESM program.
 */
export const shareDeclarations: Rolldown.Plugin = {
  name: "share-declarations",
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== "chunk" || !file.isEntry) continue;
      this.emitFile({
        type: "asset",
        fileName: `${file.name}.d.ts`,
        source: `export * from "./${basename(file.name)}.cjs";\n`,
      });
    }
  },
};
