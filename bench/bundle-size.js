import { fileURLToPath } from "node:url";
import { BUNDLERS } from "../test/next/build.js";
import { withEmu, withZodAndConform } from "../test/next/form-pages.js";
import { sizesUnderNext } from "../test/next/page-sizes.js";
import { sizeUnderEsbuild } from "../test/size/esbuild.js";
import { PROGRAMS, program } from "../test/size/programs.js";
import { PEERS } from "./peer-programs.js";

const HERE = fileURLToPath(new URL(".", import.meta.url));

const ENTRIES = { emu: "emu-decode", "emu/lite": "emu-decode/lite" };

const api = (...names) => `export { ${names} } from "emu-decode/lite";`;

const FEATURES = {
  "`params`, `list`, `checkbox`": api("params", "list", "checkbox"),
  "`explain`": api("explain"),
  "`reverse`": api("reverse"),
  "`toParams`, with `params`": api("toParams"),
  "`constraints`": api("constraints"),
  "`form`, with `params`": 'export { form } from "emu-decode/form";',
  "`form` and `useForm`, without React":
    'export { form } from "emu-decode/form"; export { useForm } from "emu-decode/react";',
  "`toZod`, with the writer and without Zod": 'export { toZod } from "emu-decode/zod";',
  "`extend`, `enumOf`, `asNumber`": api("extend", "enumOf", "asNumber"),
  "`strToFloatIn`": api("strToFloatIn"),
  "The English pack": 'export { messages } from "emu-decode/locales/en";',
  "The Arabic pack, which is the largest": 'export { messages } from "emu-decode/locales/ar";',
  "`structuredOutput`, with the writer": 'export { structuredOutput } from "emu-decode/json-schema";',
  "`fromJsonSchema`, with the writer": 'export { fromJsonSchema } from "emu-decode/json-schema";',
  "The compiler": 'import "emu-decode/compile";',
};

/** @type {(name: string) => Record<string, number>} By library, for those that have the program. */
function underEsbuild(name) {
  const own = Object.entries(ENTRIES).map(([library, entry]) => [library, sizeUnderEsbuild(program(name, entry))]);
  const peers = Object.entries(PEERS).filter(([, peer]) => name in peer);
  return Object.fromEntries([...own, ...peers.map(([library, peer]) => [library, sizeUnderEsbuild(peer[name], HERE)])]);
}

/** @type {(name: string, bundler: string) => Record<string, number>} */
function underNext(name, bundler) {
  const own = Object.entries(ENTRIES).map(([library, entry]) => ({ library, code: program(name, entry) }));
  const peers = Object.entries(PEERS)
    .filter(([, peer]) => name in peer)
    .map(([library, { needs, [name]: code }]) => ({
      library,
      code,
      install: (folder) => [[`${HERE}node_modules/${needs}`, `${folder}/node_modules/${needs}`]],
    }));
  const pages = [...own, ...peers];
  return Object.fromEntries(sizesUnderNext(bundler, pages).map((bytes, index) => [pages[index].library, bytes]));
}

function recipeForm() {
  const [own, peer] = sizesUnderNext("turbopack", [withEmu, withZodAndConform]);
  return { "emu/lite": own, "Zod with Conform": peer };
}

/** @returns {{ name: string, bundler: string, sizes: Record<string, number> }[]} */
export function measureBundles() {
  return [
    ...PROGRAMS.map((name) => ({ name, bundler: "esbuild", sizes: underEsbuild(name) })),
    ...BUNDLERS.map((bundler) => ({ name: "sign-in", bundler, sizes: underNext("sign-in", bundler) })),
    { name: "recipe", bundler: "turbopack", sizes: recipeForm() },
  ];
}

/** @returns {Record<string, number>} What each feature adds to the sign-in form. */
export function measureFeatures() {
  const base = program("sign-in", ENTRIES["emu/lite"]);
  const added = (code) => sizeUnderEsbuild(base + code, undefined, ["react", "zod"]) - sizeUnderEsbuild(base);
  return Object.fromEntries(Object.entries(FEATURES).map(([name, code]) => [name, added(code)]));
}
