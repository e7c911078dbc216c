import { readdirSync } from "node:fs";
import { defineConfig } from "tsdown";
import { shareDeclarations } from "./scripts/build/declarations.ts";
import { SUBPATHS, updateManifest } from "./scripts/build/entries.ts";
import { writeModules } from "./scripts/build/modules.ts";

/** Names a shared chunk, and that of its declarations. An unnamed one could take the place of an entry's. */
const chunk = (name: string, test: RegExp) => ({
  name: (id: string) => (id.endsWith(".d.ts") ? `${name}.d` : name),
  test,
});

const ENTRIES = ["index", "node", "lite", "lite-node", "native", "lite-native", "api", ...SUBPATHS];
const PACKS = readdirSync("src/locales/packs").map((file) => [
  `locales/${file.slice(0, -3)}`,
  `src/locales/packs/${file}`,
]);

updateManifest();

// Node gets a few chunks, which load faster than the modules that bundlers get.
export default defineConfig({
  entry: Object.fromEntries([...ENTRIES.map((name) => [name, `src/entries/${name}.ts`]), ...PACKS]),
  format: { esm: { dts: false, plugins: [shareDeclarations], onSuccess: writeModules }, cjs: { dts: true } },
  platform: "neutral",
  target: "es2022",
  hash: false,
  outputOptions: {
    codeSplitting: {
      groups: [
        chunk("core", /src[\\/](support|issues|nodes|engine|fluent)[\\/]/),
        chunk("decoders", /src[\\/](checks|constraints|decoders|params|report|reverse|entries[\\/]api\.d)\b/),
        chunk("react-native", /src[\\/]react-native[\\/]/),
        chunk("compiler", /src[\\/]compile[\\/]/),
        chunk("wording", /src[\\/]locales[\\/](?!packs)/),
        chunk("schema-writer", /src[\\/]json-schema[\\/]/),
      ],
    },
  },
  checks: { pluginTimings: false },
  logLevel: "warn",
});
