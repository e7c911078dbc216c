import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";

const HERE = fileURLToPath(new URL(".", import.meta.url));

export function launchChromium() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const executablePath = process.env.CHROMIUM ?? folders.map((folder) => join(folder, "chromium")).find(existsSync);
  if (!executablePath) throw new Error("Put chromium on PATH, or its path in CHROMIUM");
  return chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
  });
}

/**
 * One script of a module, the built package and this folder's React. It puts the module's exports in the global `app`.
 * @param {URL} entry
 * @param {"development" | "production"} mode
 */
export function bundle(entry, mode) {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    write: false,
    globalName: "app",
    jsx: "automatic",
    // Each name is looked up from this folder, whichever file imports it.
    absWorkingDir: HERE,
    alias: { react: "react", "react-dom": "react-dom", "emu-decode": "emu-decode" },
    define: { "process.env.NODE_ENV": JSON.stringify(mode) },
  });
  return outputFiles[0].text;
}
