import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const HERE = fileURLToPath(new URL(".", import.meta.url));

export const BUNDLERS = ["turbopack", "webpack"];

const SHELL = {
  "package.json": '{ "type": "module" }',
  "next.config.js": `const root = ${JSON.stringify(HERE)};
    export default { turbopack: { root }, outputFileTracingRoot: root };`,
  "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
};

/** The parts of the built package, as `copies` for `buildApp`, to be installed in `folder`. */
export const emuIn = (folder) =>
  ["package.json", "dist"].map((part) => [join(HERE, "../..", part), `${folder}/node_modules/emu-decode/${part}`]);

/**
 * Writes an application, makes a production build of it, and gives its folder.
 * @param {string} name
 * @param {string} bundler One of `BUNDLERS`.
 * @param {Record<string, string>} files Text by path.
 * @param {[from: string, to: string][]} copies
 */
export function buildApp(name, bundler, files, copies) {
  const app = join(HERE, ".tmp", `${name}-${bundler}`);
  rmSync(app, { recursive: true, force: true });
  for (const [path, text] of Object.entries({ ...SHELL, ...files })) {
    mkdirSync(dirname(join(app, path)), { recursive: true });
    writeFileSync(join(app, path), text);
  }
  for (const [from, to] of copies) cpSync(from, join(app, to), { recursive: true });
  const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };
  const next = join(HERE, "node_modules/next/dist/bin/next");
  execFileSync(process.execPath, [next, "build", `--${bundler}`], { cwd: app, env, encoding: "utf8" });
  return app;
}
