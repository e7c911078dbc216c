// SvelteKit needs Node 22, so its tests run on the Node 24 that runtimes/ installs.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const local = (path) => fileURLToPath(new URL(path, import.meta.url));

const node = local(`../../runtimes/node_modules/node24-${process.platform}-${process.arch}/bin/node`);
const words = ["--test", "--test-reporter=spec", "*.test.js"];
const { status, error } = spawnSync(node, words, { cwd: local("."), stdio: "inherit" });
if (error) throw error;
process.exitCode = status ?? 1;
