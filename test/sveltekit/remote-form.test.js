import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { after, before, describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { preview } from "vite";

const local = (path) => fileURLToPath(new URL(path, import.meta.url));

const APP = local(".tmp/app");
let server;
let browser;

before(async () => {
  rmSync(APP, { recursive: true, force: true });
  cpSync(local("app"), APP, { recursive: true });
  for (const part of ["package.json", "dist"])
    cpSync(local(`../../${part}`), `${APP}/node_modules/emu-decode/${part}`, { recursive: true });
  process.chdir(APP);
  execFileSync(process.execPath, [local("node_modules/vite/bin/vite.js"), "build"], {
    encoding: "utf8",
    stdio: "pipe",
  });
  server = await preview({ preview: { host: "127.0.0.1", port: 0 } });
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const args = ["--disable-background-networking", "--disable-component-update"];
  browser = await chromium.launch({ executablePath, args });
});

after(async () => {
  await browser?.close();
  await server?.close();
});

test("the application type-checks", () => {
  const tsc = [local("node_modules/typescript/bin/tsc"), "--noEmit"];
  const { status, stdout } = spawnSync(process.execPath, tsc, { encoding: "utf8" });
  assert.equal(stdout, "");
  assert.equal(status, 0);
});

const upload = (name, mimeType, text) => ({ name, mimeType, buffer: Buffer.from(text) });

/** With scripts SvelteKit posts a format of its own, whose uploads are proxies. Without, the browser posts the form. */
const TRANSPORTS = [
  ["with scripts", true, "application/x-sveltekit-formdata"],
  ["without scripts", false, "multipart/form-data"],
];

for (const [decoder, query] of [
  ["the recipe", "?"],
  ["list and checkbox", "?posted&"],
]) {
  for (const [transport, javaScriptEnabled, contentType] of TRANSPORTS) {
    /** Sets each control by its id, submits, and gives the page with the result or the issues that it shows. */
    async function submit(t, rows, controls) {
      const page = await browser.newPage({ javaScriptEnabled });
      t.after(() => page.close());
      await page.goto(`${server.resolvedUrls.local[0]}${query}rows=${rows}`);
      await page.waitForSelector(`[data-hydrated=${javaScriptEnabled}]`);
      for (const [id, value] of Object.entries(controls)) {
        if (value === true) await page.check(`#${id}`);
        else if (typeof value === "string") await page.fill(`#${id}`, value);
        else await page.setInputFiles(`#${id}`, value);
      }
      const posted = page.waitForRequest((request) => request.method() === "POST");
      await page.click("button");
      assert.equal((await posted).headers()["content-type"].split(";")[0], contentType);
      return { page, shown: JSON.parse(await page.textContent("output")) };
    }

    describe(`${decoder}, ${transport}`, () => {
      test("reads rows, boxes and uploads", async (t) => {
        const { shown } = await submit(t, 2, {
          name: " Ann ",
          sku0: "egg",
          qty0: "12",
          sku1: "feather",
          qty1: "1",
          gift: true,
          ribbon: true,
          photo: upload("emu.png", "image/png", "pixels"),
          scans: [upload("a.png", "image/png", "front"), upload("b.png", "image/png", "back")],
        });
        assert.deepEqual(shown, {
          name: "Ann",
          items: [
            { sku: "egg", qty: 12 },
            { sku: "feather", qty: 1 },
          ],
          gift: true,
          extras: ["ribbon"],
          photo: "emu.png: pixels",
          scans: ["a.png: front", "b.png: back"],
        });
      });

      test("reads a form with no rows, ticks or uploads", async (t) => {
        const { shown } = await submit(t, 0, { name: "Ann" });
        assert.deepEqual(shown, { name: "Ann", items: [], gift: false, extras: [], scans: [] });
      });

      test("awaits an async check", async (t) => {
        const { shown } = await submit(t, 0, { name: "root" });
        assert.deepEqual(shown, [{ path: ["name"], message: "is taken" }]);
      });

      test("shows each issue at its field", async (t) => {
        const { page, shown } = await submit(t, 2, {
          name: "Ann",
          sku0: "egg",
          sku1: "feather",
          qty1: "0",
          photo: upload("emu.txt", "text/plain", "more than twenty bytes"),
        });
        assert.deepEqual(shown, [
          { path: ["items", 0, "qty"], message: '"qty" is required' },
          { path: ["items", 1, "qty"], message: "order at least one" },
          { path: ["photo"], message: "is too large" },
          { path: ["photo"], message: "is no PNG" },
        ]);
        assert.equal(await page.textContent("#qty1-issue"), "order at least one");
      });
    });
  }
}
