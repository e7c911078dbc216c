// Prints the longest single run, in milliseconds, among the first thousand of a large union.
import * as emu from "../dist/node.js";

const stalls = [200, 2000].map((count) => {
  const branch = (n) => emu.object({ type: emu.match(`t${n}`), id: emu.strToInt, [`key${n}`]: emu.string });
  const union = emu.oneOf(...Array.from({ length: count }, (_, n) => branch(n)));
  const times = Array.from({ length: 1000 }, (_, run) => {
    const start = performance.now();
    union.runOrThrow({ type: `t${run % 20}`, id: "1", [`key${run % 20}`]: "a" });
    return performance.now() - start;
  });
  return [count, Math.max(...times)];
});
console.log(JSON.stringify(Object.fromEntries(stalls)));
