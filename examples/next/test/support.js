import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";

const APP = fileURLToPath(new URL("..", import.meta.url));

export function launchChromium() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const executablePath = process.env.CHROMIUM ?? folders.map((folder) => join(folder, "chromium")).find(existsSync);
  if (!executablePath) throw new Error("Put chromium on PATH, or its path in CHROMIUM");
  return chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
  });
}

/** Serves the production build on a free port, with a store of its own. */
export function startServer() {
  const args = ["node_modules/next/dist/bin/next", "start", "--hostname", "127.0.0.1", "--port", "0"];
  const server = spawn(process.execPath, args, { cwd: APP, stdio: ["ignore", "pipe", "inherit"] });
  let output = "";
  return new Promise((resolve, reject) => {
    server.on("exit", () => reject(new Error(`The server stopped:\n${output}`)));
    server.stdout.on("data", (chunk) => {
      output += chunk;
      const [origin] = output.match(/http:\/\/127\.0\.0\.1:\d+/) ?? [];
      if (origin && output.includes("Ready")) resolve({ origin, stop: () => server.kill() });
    });
  });
}

/** Waits for `read` to give the expected value, and fails with the last one if it never does. */
export async function eventually(read, expected) {
  for (const deadline = Date.now() + 10_000; ; await new Promise((resolve) => setTimeout(resolve, 25))) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Runs axe on what the page shows. axe needs timers, so it reads a copy in a page that has JavaScript. */
export async function assertAccessible(page) {
  const copy = await page.context().browser().newPage();
  const body = (await page.content()).replace(/<script\b.*?<\/script>/gs, "");
  await copy.route(page.url(), (route) => route.fulfill({ body, contentType: "text/html" }));
  await copy.goto(page.url());
  await copy.evaluate(axe.source);
  const { violations, passes } = await copy.evaluate(() => window.axe.run());
  await copy.close();
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    [],
  );
  assert.ok(
    passes.some(({ id }) => id === "label"),
    "axe saw no input",
  );
}
