import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium as playwright } from "playwright-core";
import { TIME_ZONE, TIMEOUT } from "./processes.js";
import { bundle, local } from "./project.js";

/** @import { Report } from "../run.js" */

const STRICT = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; report-uri /report";
const MARKER = "/marker.png";

/** @returns {string} */
function findChromium() {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const path = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (path === undefined) throw new Error("Put chromium on PATH, or its path in CHROMIUM");
  return path;
}

/**
 * Serves the page on loopback, and gathers what its violation reports say was blocked.
 * @param {string} code
 * @param {boolean} isStrict
 */
async function serve(code, isStrict) {
  /** @type {string[]} */
  const blocked = [];
  const server = createServer(async (request, response) => {
    if (isStrict) response.setHeader("content-security-policy", STRICT);
    if (request.url === "/report") blocked.push(Object(await json(request))["csp-report"]["blocked-uri"]);
    if (request.url === "/page.js") response.setHeader("content-type", "text/javascript").end(code);
    else response.setHeader("content-type", "text/html").end(readFileSync(local("hosts/page.html")));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { server, blocked, origin: `http://127.0.0.1:${Object(server.address()).port}` };
}

/**
 * Reports travel on their own, so silence proves nothing yet. This breaks the policy on purpose, after
 * the suite, and returns what else was reported once that report has arrived.
 * @param {import("playwright-core").Page} page
 * @param {string[]} blocked
 * @returns {Promise<string[]>}
 */
async function violationsOf(page, blocked) {
  await page.evaluate((source) => void Object.assign(new Image(), { src: source }), MARKER);
  const deadline = Date.now() + TIMEOUT;
  while (!blocked.some((what) => what.endsWith(MARKER))) {
    if (Date.now() > deadline) throw new Error("no violation report reaches the server");
    await sleep(50);
  }
  return blocked.filter((what) => !what.endsWith(MARKER));
}

/**
 * @param {{ optsIn: boolean, isStrict: boolean }} options
 * @returns {(project: string) => Promise<Report>}
 */
export function chromium({ optsIn, isStrict }) {
  return async (project) => {
    const { code, entry } = await bundle(project, "page.js", optsIn, { platform: "browser" });
    const args = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];
    const browser = await playwright.launch({ executablePath: findChromium(), args });
    const { server, blocked, origin } = await serve(code, isStrict);
    try {
      const page = await browser.newPage({ timezoneId: TIME_ZONE });
      page.setDefaultTimeout(TIMEOUT);
      page.on("pageerror", (error) => console.error(error));
      await page.goto(origin);
      const report = JSON.parse(await page.locator("output:not(:empty)").innerText());
      return { ...report, entry, violations: isStrict ? await violationsOf(page, blocked) : undefined };
    } finally {
      await browser.close();
      server.close();
    }
  };
}
