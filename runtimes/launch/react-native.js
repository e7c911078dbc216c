import { binaryOf, execute } from "./processes.js";
import { local } from "./project.js";

/** @import { Report } from "../run.js" */

/** @type {Record<string, string>} */
const FOLDERS = { "linux-x64": "linux64-bin", "darwin-arm64": "osx-bin" };

/**
 * Bundles with Metro, which needs a newer Node than emu does, and runs the bundle on Hermes.
 * @param {string} project
 * @returns {Promise<Report>}
 */
export async function reactNative(project) {
  const platform = `${process.platform}-${process.arch}`;
  const folder = FOLDERS[platform];
  if (folder === undefined) throw new Error(`npm has no Hermes for ${platform}`);
  const entry = execute(project, binaryOf("node24"), [local("react-native/bundle.js"), project]).trim();
  // React Native's own compiler is a current one. It runs nothing, but shows that an app would build.
  const compiler = local(`react-native/node_modules/hermes-compiler/hermesc/${folder}/hermesc`);
  execute(project, compiler, ["-w", "-emit-binary", "-out", "app.hbc", "app.js"]);
  const hermes = local(`react-native/node_modules/hermes-engine-cli/${folder}/hermes`);
  return { ...JSON.parse(execute(project, hermes, ["-w", "app.without-classes.js"])), entry };
}
