import { defineConfig, type Rolldown } from "tsdown";

/** Names a shared chunk, and that of its declarations. An unnamed one could take the place of an entry's. */
const chunk = (name: string, test: RegExp) => ({
  name: (id: string) => (id.endsWith(".d.ts") ? `${name}.d` : name),
  test,
});

/**
 * Leaves `emu` a real module namespace, from which a bundler can drop what is unused. Bundled, it would become an
 * object that holds the whole library.
 */
const keepNamespace: Rolldown.Plugin = {
  name: "keep-namespace",
  resolveId: {
    order: "pre",
    handler: (id, importer) =>
      id === "./api.ts" && importer?.endsWith("index.ts") ? { id: "./api.js", external: true } : null,
  },
  // Rolldown still imports the helpers that would have built that object, and esbuild warns of the idle import.
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type === "chunk") file.code = file.code.replace('import "./rolldown-runtime.js";\n', "");
    }
  },
};

/**
 * Has ESM use the CommonJS declarations. With two sets, a decoder from a CommonJS package would not fit the `Decoder`
 * type of an ESM program.
 */
const shareDeclarations: Rolldown.Plugin = {
  name: "share-declarations",
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== "chunk" || !file.isEntry) continue;
      this.emitFile({ type: "asset", fileName: `${file.name}.d.ts`, source: `export * from "./${file.name}.cjs";\n` });
    }
  },
};

export default defineConfig({
  entry: {
    index: "src/index.ts",
    api: "src/api.ts",
    node: "src/node.ts",
    compile: "src/compile/index.ts",
    model: "src/model/index.ts",
  },
  format: { esm: { dts: false, plugins: [keepNamespace, shareDeclarations] }, cjs: { dts: true } },
  platform: "neutral",
  target: "es2022",
  hash: false,
  outputOptions: {
    codeSplitting: {
      groups: [
        chunk("core", /src[\\/]core[\\/]/),
        chunk("decoders", /src[\\/](checks|decoders|params|report|api\.d)\b/),
      ],
    },
  },
  checks: { pluginTimings: false },
  logLevel: "warn",
});
