// Decodes the same inputs with a decoder that was compiled at start-up, and with one that was not.

import { compile } from "../../dist/compile.js";
import * as emu from "../../dist/index.js";

const define = () =>
  emu.array(emu.object({ id: emu.strToInt, name: emu.string, score: emu.number, tags: emu.array(emu.string) }));
const decoders = { "/compiled": compile(define()), "/interpreted": define() };
const rows = Array.from({ length: 100 }, (_, n) => ({ id: `${n}`, name: `user${n}`, score: n / 4, tags: ["a", "b"] }));
const input = JSON.parse(JSON.stringify(rows));

export default {
  fetch(request) {
    const decoder = decoders[new URL(request.url).pathname];
    let decoded = 0;
    for (let round = 0; round < 5000; round++) decoded += decoder.runOrThrow(input).length;
    return new Response(`${decoded}`);
  },
};
