// Prints all figures but those of sizes.js. With --write, also puts them, and the chart, in docs/.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { drawChart } from "./chart.js";
import { putInPage } from "./page.js";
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
  jsonSchema: inOwnProcess("json-schema.js"),
  stalls: inOwnProcess("stall.js"),
  workerd: inOwnProcess("workerd/run.js"),
  heap: Object.fromEntries(["emu", "Zod", "Valibot"].map((name) => [name, inOwnProcess("heap.js", name).bytes])),
  typeCost: await measureTypeCost(),
});
console.log(figures);

if (values.write) {
  putInPage("figures", figures);
  const chart = drawChart(againstBestPeer(speed.generated, true), againstBestPeer(speed.interpreted, false));
  writeFileSync(new URL("../docs/performance.svg", import.meta.url), chart);
}
