// Prints all figures. With --write, also puts them, and the chart, in docs/.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { measureBundles, measureFeatures } from "./bundle-size.js";
import { drawChart } from "./chart.js";
import { againstBestPeer } from "./ratios.js";
import { measureSpeed } from "./speed.js";
import { writeFigures } from "./tables.js";
import { measureTypeCost } from "./type-cost.js";

const { values } = parseArgs({ options: { write: { type: "boolean" }, passes: { type: "string", default: "5" } } });
const passes = Number(values.passes);

/** @type {(script: string, ...args: string[]) => Record<string, number>} */
function inOwnProcess(script, ...args) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ["--expose-gc", path, ...args], { encoding: "utf8" }));
}

const speed = await measureSpeed({ passes });
const figures = writeFigures({
  passes,
  speed,
  scaling: inOwnProcess("scaling.js"),
  stalls: inOwnProcess("stall.js"),
  workerd: inOwnProcess("workerd/run.js"),
  heap: Object.fromEntries(["emu", "Zod", "Valibot"].map((name) => [name, inOwnProcess("heap.js", name).bytes])),
  bundles: measureBundles(),
  features: measureFeatures(),
  typeCost: await measureTypeCost(),
});
console.log(figures);

if (values.write) {
  const page = new URL("../docs/performance.md", import.meta.url);
  const between = /(<!-- figures -->\n).*(<!-- end of figures -->)/s;
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(between, (_, start, end) => `${start}${figures}\n${end}`),
  );
  const chart = drawChart(againstBestPeer(speed.generated, true), againstBestPeer(speed.interpreted, false));
  writeFileSync(new URL("../docs/performance.svg", import.meta.url), chart);
}
