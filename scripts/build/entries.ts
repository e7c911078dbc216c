import { readFileSync, writeFileSync } from "node:fs";

/** Each is `emu-decode/NAME`, built from `src/entries/NAME.ts`. The build brings package.json in line with this list. */
export const SUBPATHS = ["json-schema", "compile", "model", "locales", "form", "react", "zod"];

/** A bundler for one of these may set `node` as well, for its Node compatibility, so they are asked first. */
const NOT_NODE = ["workerd", "edge-light", "browser"];

function byHost(elsewhere: string, onNode: string): string | Record<string, string> {
  if (elsewhere === onNode) return elsewhere;
  return { ...Object.fromEntries(NOT_NODE.map((host) => [host, elsewhere])), node: onNode, default: elsewhere };
}

/** All entries get the same conditions, so that under any set of them they reach one copy of the engine. */
function conditionsOf(
  name: string,
  nameOnNode = name,
  moduleOf = (file: string) => `entries/${file}`,
): Record<string, unknown> {
  const [module, moduleOnNode] = [name, nameOnNode].map((file) => `./dist/modules/${moduleOf(file)}.js`);
  return {
    types: { import: `./dist/${name}.d.ts`, require: `./dist/${name}.d.cts` },
    module: byHost(module, moduleOnNode),
    import: byHost(module, `./dist/${nameOnNode}.js`),
    require: byHost(`./dist/${name}.cjs`, `./dist/${nameOnNode}.cjs`),
  };
}

/** Adds an entry of its own for React Native. Jest sets that condition too, and needs CommonJS. */
function withReactNative({ types, ...others }: Record<string, unknown>, name: string): object {
  const module = `./dist/modules/entries/${name}.js`;
  return { types, "react-native": { module, import: module, require: `./dist/${name}.cjs` }, ...others };
}

/** Rewrites `exports` and `typesVersions` in package.json, if they are out of date. */
export function updateManifest(): void {
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  const typed = ["lite", ...SUBPATHS, "locales/*"];
  const updated = {
    ...manifest,
    typesVersions: { "*": Object.fromEntries(typed.map((name) => [name, [`./dist/${name}.d.cts`]])) },
    exports: {
      ".": withReactNative(conditionsOf("index", "node"), "native"),
      "./lite": withReactNative(conditionsOf("lite", "lite-node"), "lite-native"),
      ...Object.fromEntries(SUBPATHS.map((name) => [`./${name}`, conditionsOf(name)])),
      "./locales/*": conditionsOf("locales/*", "locales/*", () => "locales/packs/*"),
      "./package.json": "./package.json",
    },
  };
  if (JSON.stringify(updated) === JSON.stringify(manifest)) return;
  writeFileSync("package.json", `${JSON.stringify(updated, null, 2)}\n`);
}
