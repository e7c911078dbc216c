// Bundles a project's React Native host as an app's release build does: `node bundle.js PROJECT`.
// Prints which of the package's entries Metro chose.
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "@babel/core";
import { getDefaultConfig, mergeConfig } from "@react-native/metro-config";
import Metro from "metro";

const project = process.argv[2];
const here = fileURLToPath(new URL(".", import.meta.url));
const modules = join(here, "node_modules");

let entry;

function resolveRequest(context, name, platform) {
  const resolution = context.resolveRequest(context, name, platform);
  if (name === "emu-decode") entry = basename(resolution.filePath);
  return resolution;
}

const config = mergeConfig(getDefaultConfig(project), {
  watchFolders: [project, modules],
  resolver: { nodeModulesPaths: [modules], useWatchman: false, resolveRequest },
  // The host sets up those of React Native's globals that need no phone.
  serializer: { getModulesRunBeforeMainModule: () => [] },
  reporter: { update() {} },
  cacheStores: [],
  fileMapCacheDirectory: project,
  maxWorkers: 1,
});

// Minified, so that no class can be known by its name.
const options = { entry: "hosts/react-native.js", platform: "android", dev: false, minify: true };
const { code } = await Metro.runBuild(config, { ...options, unstable_transformProfile: "hermes-stable" });
writeFileSync(join(project, "app.js"), code);

// The only Hermes on npm that can run code is older than class syntax.
const plugins = ["@babel/plugin-transform-class-properties", "@babel/plugin-transform-classes"];
const lowered = transformSync(code, { cwd: here, plugins, sourceType: "script", configFile: false, compact: true });
writeFileSync(join(project, "app.without-classes.js"), lowered.code);
console.log(entry);
