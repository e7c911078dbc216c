import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzippedSize } from "../size/gzip.js";
import { buildApp, emuIn } from "./build.js";

const PAGE_OVER_SCHEMA = `"use client";
import { useState } from "react";
import schema from "./schema.js";
export default function Page() {
  const [input, setInput] = useState({});
  const { issues } = schema["~standard"].validate(input);
  return <form onChange={(event) => setInput(Object.fromEntries(new FormData(event.currentTarget)))}>
    <input name="email" /><output>{issues ? "refused" : "accepted"}</output>
  </form>;
}`;

const pageOver = (code, verdict) => ({
  files: { "page.js": PAGE_OVER_SCHEMA, "schema.js": code },
  sign: `<output>${verdict}</output>`,
});

const NO_LIBRARY = {
  ...pageOver('export default { "~standard": { validate: (value) => ({ value }) } };', "accepted"),
  install: () => [],
};

/** Gzipped bytes of all the scripts that a page loads. */
function weigh(app, { name, sign }) {
  const html = readFileSync(join(app, ".next/server/app", `${name}.html`), "utf8");
  if (!html.includes(sign)) throw new Error(`${name} does not show ${sign}`);
  const scripts = new Set(html.match(/static\/[\w./~-]+\.js\b/g));
  return [...scripts].reduce((sum, script) => sum + gzippedSize(readFileSync(join(app, ".next", script))), 0);
}

/**
 * What each program adds to a client page, over the same page with no library. One build serves all. Each page has its
 * own copy of its library, since a bundler keeps whatever any page uses of a module that they share.
 * @param {string} bundler
 * @param {(({ code: string } | { files: Record<string, string>, sign: string }) & { install?: typeof emuIn })[]} programs
 *   Each is `code` with a Standard Schema as its default export, or the `files` of a `page.js` whose HTML holds `sign`.
 * @returns {number[]}
 */
export function sizesUnderNext(bundler, programs) {
  const pages = [NO_LIBRARY, ...programs].map((program, n) => ({
    ...(program.code && pageOver(program.code, "refused")),
    ...program,
    name: `p${n}`,
  }));
  const files = pages.flatMap(({ name, files }) => [
    [`app/${name}/page.js`, `export { default } from "../../programs/${name}/page.js";`],
    ...Object.entries(files).map(([path, text]) => [`programs/${name}/${path}`, text]),
  ]);
  const copies = pages.flatMap(({ name, install = emuIn }) => install(`programs/${name}`));
  const app = buildApp("sizes", bundler, Object.fromEntries(files), copies);
  const [bare, ...sizes] = pages.map((page) => weigh(app, page));
  return sizes.map((size) => size - bare);
}
