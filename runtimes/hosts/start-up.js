// On workerd, code may be generated while a worker starts, and not in a request.
import * as emu from "emu-decode";
import { compile } from "emu-decode/compile";
import { compilerState } from "../suite/generated-code.js";

const heat = (decoder) =>
  Array.from({ length: 500 }, () => decoder.run({ n: "1" })).every(({ value }) => value.n === 1);

const early = emu.object({ n: emu.strToInt });
heat(early);
const atOnce = compile(emu.object({ n: emu.lazy(() => emu.strToInt) }));
const compiler = compilerState();

export default {
  test() {
    const outcomes = Object.entries({ early, atOnce, late: emu.object({ n: emu.strToInt }) }).map(([name, decoder]) =>
      heat(decoder) ? { name } : { name, error: "a wrong output" },
    );
    console.log(JSON.stringify({ outcomes, compiler }));
  },
};
