import { basename } from "node:path";
import type { Rolldown } from "tsdown";

const namespaceOver = (file: string) => `export * from "${file}"; export * as emu from "${file}";`;

/**
 * Leaves `emu` a real module namespace, from which a bundler can drop what is unused. Bundled, it would become an
 * object that holds the whole library.
 */
export const keepNamespace: Rolldown.Plugin = {
  name: "keep-namespace",
  resolveId: {
    order: "pre",
    handler: (id, importer) =>
      id === "./api.ts" && importer?.endsWith("lite.ts") ? { id: "./api.js", external: true } : null,
  },
  // Rolldown still imports the helpers that would have built that object, and esbuild warns of the idle import.
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type === "chunk") file.code = file.code.replace('import "./rolldown-runtime.js";\n', "");
    }
  },
};

/** The exports that neither are decoders nor make any. */
const NEED_NO_WRITER = new Set(["DecodeError", "err", "explain", "fieldErrors", "ok"]);

/**
 * The main entry turns the JSON Schema writer on. As a plain side effect, that would keep the writer in a bundle that
 * uses no decoder. So each export goes through a call that is marked pure, which a bundler keeps only with the export.
 */
export const writerOnUse: Rolldown.Plugin = {
  name: "writer-on-use",
  resolveId: { order: "pre", handler: (id) => (id === "./api-with-writer.js" ? { id, external: true } : null) },
  load: (id) => (/entries[\\/]index\.ts$/.test(id) ? namespaceOver("./api-with-writer.js") : null),
  generateBundle(_options, bundle) {
    const lines = (bundle["api.js"] as Rolldown.OutputChunk).exports.map((name) =>
      NEED_NO_WRITER.has(name)
        ? `export { ${name} } from "./api.js";`
        : `export const ${name} = /* @__PURE__ */ withWriter(api.${name});`,
    );
    const imports = ['import * as api from "./api.js";', 'import { withWriter } from "./with-writer.js";'];
    this.emitFile({ type: "asset", fileName: "api-with-writer.js", source: `${[...imports, ...lines].join("\n")}\n` });
  },
};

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
