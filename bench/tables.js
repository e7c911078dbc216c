import { createRequire } from "node:module";
import { cpus } from "node:os";
import { againstBestPeer, geometricMean, times } from "./ratios.js";
import { LIBRARIES } from "./speed.js";

/** @type {(head: string[], rows: (string | number)[][]) => string} */
const table = (head, rows) => [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");

/** @param {number} value */
const whole = (value) => Math.round(value).toLocaleString("en-US");

/** @type {(measured: import("./speed.js").Times, ratios: import("./ratios.js").Ratio[]) => string} */
function speedTable(measured, ratios) {
  const names = Object.keys(measured).filter((name) => ratios.some(({ key }) => key in measured[name]));
  const rows = ratios.map(({ key, title, ratio }) => [
    title,
    ...names.map((name) => (key in measured[name] ? whole(measured[name][key]) : "")),
    ratio < 1 ? `**${times(ratio)}**` : times(ratio),
  ]);
  return table(["Nanoseconds a call", ...names.map((name) => LIBRARIES[name]), "emu against the best"], rows);
}

/** @type {(measured: import("./speed.js").Times, excusesArkType: boolean) => string} */
function speedSection(measured, excusesArkType) {
  const ratios = againstBestPeer(measured, excusesArkType);
  return `${speedTable(measured, ratios)}

The geometric mean of these ratios is ${times(geometricMean(ratios))}.

${speedTable(measured, againstBestPeer(measured, false, true))}`;
}

function jsonSchemaTable(figures) {
  const against = (peer, own) =>
    peer === undefined ? "" : peer < own ? `**${times(peer / own)}**` : times(peer / own);
  const rows = Object.entries(figures).map(([title, { hot, load }]) => [
    title,
    whole(hot.emu),
    against(hot.Ajv, hot.emu),
    against(hot.cfworker, hot.emu),
    load.emu?.toFixed(1) ?? "",
    against(load.Ajv, load.emu),
  ]);
  return table(
    ["`fromJsonSchema`", "Nanoseconds a call", "Against Ajv", "Against cfworker", "Loading, ms", "Against Ajv"],
    rows,
  );
}

function costTable({ typeCost, heap }) {
  const rows = Object.keys(heap).map((name) => [name, whole(heap[name] / 1000), whole(typeCost[name.toLowerCase()])]);
  return table(["Library", "Heap, kB", "Type instantiations"], rows);
}

const PROGRAM_TITLES = {
  "sign-in": "Sign-in form",
  order: "Order of 25 fields",
  "order form": "The order as a form",
  recipe: "The page of examples/next",
};
const BUNDLER_TITLES = { esbuild: "esbuild", turbopack: "Next.js, Turbopack", webpack: "Next.js, webpack" };

/** The sizes of bundles, as Markdown. */
export function writeSizes(bundles, features) {
  const versionOf = (name, folder) => createRequire(import.meta.url)(`${folder}/package.json`).devDependencies[name];
  const libraries = [...new Set(bundles.flatMap(({ sizes }) => Object.keys(sizes)))];
  const rows = bundles.map(({ name, bundler, sizes }) => [
    PROGRAM_TITLES[name],
    BUNDLER_TITLES[bundler],
    ...libraries.map((library) => (library in sizes ? whole(sizes[library]) : "")),
  ]);
  return `With esbuild ${versionOf("esbuild", "../test")} and Next.js ${versionOf("next", "../test/next")}.

${table(["Gzipped bytes", "Bundler", ...libraries], rows)}

${table(
  ["Added to the sign-in form from `lite`, under esbuild", "Gzipped bytes"],
  Object.entries(features).map(([name, bytes]) => [name, whole(bytes)]),
)}`;
}

/** The figures of one run, other than the sizes of bundles, as Markdown. */
export function writeFigures(results) {
  const { speed, scaling, passes } = results;
  const { devDependencies } = createRequire(import.meta.url)("./package.json");
  const peers = [
    "zod",
    "valibot",
    "@badrap/valita",
    "sury",
    "arktype",
    "qs",
    "@conform-to/zod",
    "ajv",
    "@cfworker/json-schema",
  ].map((name) => `${name} ${devDependencies[name]}`);
  return `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model.trim()}, ${passes} passes. Peers: ${peers.join(", ")}.

### With code generation

${speedSection(speed.generated, true)}

### Without code generation

${speedSection(speed.interpreted, false)}

### Reading JSON Schema

${jsonSchemaTable(results.jsonSchema)}

### Compiling

On workerd, a row of four fields takes ${whole(results.workerd.interpreted)} ns on the interpreter and ${whole(results.workerd.compiled)} ns after \`compile\`.
On Node, the longest of a union's first thousand runs takes ${whole(results.stalls[200])} ms with 200 branches and ${whole(results.stalls[2000])} ms with 2,000.

### Heap and types

${costTable(results)}

### Ten times the input

${table(
  ["Input, from 500 to 5,000 entries", "Time"],
  Object.entries(scaling).map(([title, ratio]) => [title, times(ratio)]),
)}`;
}
