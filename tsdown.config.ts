import { defineConfig } from "tsdown";

const DECODERS = "(checks|decoders|params|report)/|api\\.";

/** Names the chunk of some shared source files, and that of their declarations. Unnamed, one would take `index.d.ts`. */
const chunk = (name: string, files: string) => [
  { name: `${name}.d`, test: (id: string) => isAmong(files, id) && id.endsWith(".d.ts") },
  { name, test: (id: string) => isAmong(files, id) && !id.endsWith(".d.ts") },
];

const isAmong = (files: string, id: string): boolean =>
  new RegExp(`/src/(${files})[^/]*`).test(id.replaceAll("\\", "/"));

export default defineConfig({
  entry: { index: "src/index.ts", node: "src/node.ts", compile: "src/compile/index.ts", model: "src/model/index.ts" },
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  hash: false,
  outputOptions: { codeSplitting: { groups: [...chunk("core", "core/"), ...chunk("decoders", DECODERS)] } },
  dts: true,
  checks: { pluginTimings: false },
  logLevel: "warn",
});
