// Makes a fresh clone ready: installs the root and each folder named, where they are out of date, and builds.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} folder */
function install(folder) {
  const lock = createHash("sha256")
    .update(readFileSync(join(folder, "package-lock.json")))
    .digest("hex");
  const stamp = join(folder, "node_modules", ".installed-from");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  execSync("npm ci --include=dev --no-audit --no-fund", { cwd: folder, stdio: "inherit" });
  writeFileSync(stamp, lock);
}

for (const folder of [".", ...process.argv.slice(2)]) install(join(root, folder));
execSync("npm run --silent build", { cwd: root, stdio: "inherit" });
