import { defineConfig } from "tsdown";

export default defineConfig({
  entry: { index: "src/index.ts", node: "src/node.ts", compile: "src/compile/index.ts" },
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  hash: false,
  dts: true,
  checks: { pluginTimings: false },
  logLevel: "warn",
});
