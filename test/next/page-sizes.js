import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzippedSize } from "../size/gzip.js";
import { buildApp, emuIn } from "./build.js";

const NO_LIBRARY = { code: 'export default { "~standard": { validate: (value) => ({ value }) } };', install: () => [] };

const pageOver = (folder) => `"use client";
import { useState } from "react";
import schema from "../../${folder}/schema.js";
export default function Page() {
  const [input, setInput] = useState({});
  const { issues } = schema["~standard"].validate(input);
  return <form onChange={(event) => setInput(Object.fromEntries(new FormData(event.currentTarget)))}>
    <input name="email" /><output>{issues ? "refused" : "accepted"}</output>
  </form>;
}`;

/** Gzipped bytes of all the scripts that a page loads. */
function weigh(app, page, verdict) {
  const html = readFileSync(join(app, ".next/server/app", `${page}.html`), "utf8");
  if (!html.includes(`<output>${verdict}</output>`)) throw new Error(`${page} has not ${verdict} an empty form`);
  const scripts = new Set(html.match(/static\/[\w./~-]+\.js\b/g));
  return [...scripts].reduce((sum, script) => sum + gzippedSize(readFileSync(join(app, ".next", script))), 0);
}

/**
 * What each program adds to a client page, over the same page with no library. One build serves all. Each page has its
 * own copy of its library, since a bundler keeps whatever any page uses of a module that they share.
 * @param {string} bundler
 * @param {{ code: string, install?: typeof emuIn }[]} programs Each has a Standard Schema as its default export.
 * @returns {number[]}
 */
export function sizesUnderNext(bundler, programs) {
  const pages = [NO_LIBRARY, ...programs].map((program, n) => ({ ...program, page: `p${n}`, folder: `schemas/p${n}` }));
  const files = pages.flatMap(({ code, page, folder }) => [
    [`app/${page}/page.js`, pageOver(folder)],
    [`${folder}/schema.js`, code],
  ]);
  const copies = pages.flatMap(({ install = emuIn, folder }) => install(folder));
  const app = buildApp("sizes", bundler, Object.fromEntries(files), copies);
  const [bare, ...others] = pages.map(({ page }) => page);
  return others.map((page) => weigh(app, page, "refused") - weigh(app, bare, "accepted"));
}
