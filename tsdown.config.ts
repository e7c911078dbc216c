import { defineConfig, type Rolldown } from "tsdown";

/** Names a shared chunk, and that of its declarations. An unnamed one would take the place of `index.d.ts`. */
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
};

export default defineConfig({
  entry: {
    index: "src/index.ts",
    api: "src/api.ts",
    node: "src/node.ts",
    compile: "src/compile/index.ts",
    model: "src/model/index.ts",
  },
  format: { esm: { plugins: [keepNamespace] }, cjs: {} },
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
  dts: true,
  checks: { pluginTimings: false },
  logLevel: "warn",
});
