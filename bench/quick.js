// Prints the chosen workloads beside the best peer, the last release and a decoder written by hand.
// node bench/quick.js [WORKLOAD...] [--mode generated|interpreted] [--passes N]
import { parseArgs } from "node:util";
import { againstBestPeer, geometricMean, times } from "./ratios.js";
import { LIBRARIES, measureSpeed, YARDSTICKS } from "./speed.js";
import { workloads } from "./workloads.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { mode: { type: "string" }, passes: { type: "string", default: "1" } },
});
const stranger = positionals.find((key) => !(key in workloads));
if (stranger) throw new Error(`There is no workload "${stranger}". Choose from: ${Object.keys(workloads).join(", ")}`);

const speed = await measureSpeed({
  passes: Number(values.passes),
  turns: 12,
  warmUp: 30,
  dropsSlowPeers: true,

  libraries: [...Object.keys(LIBRARIES), ...Object.keys(YARDSTICKS)],
  modes: values.mode && [values.mode],
  keys: positionals.length > 0 ? positionals : undefined,
});

/** @param {string[]} cells */
const line = ([first, ...rest]) => console.log(first.padEnd(16) + rest.map((cell) => cell.padStart(12)).join(""));

for (const [mode, measured] of Object.entries(speed).filter(([, { emu }]) => emu)) {
  const ratios = againstBestPeer(measured, mode === "generated");
  const against = (library, key) => measured[library]?.[key] / measured.emu[key];
  line([`\n${mode}`, "emu, ns", "best peer", "", "released", "by hand"]);
  for (const { key, peer, ratio } of [...ratios, ...againstBestPeer(measured, false, true)]) {
    const yardsticks = Object.keys(YARDSTICKS).map((library) => against(library, key));
    const cells = yardsticks.map((each) => (Number.isNaN(each) ? "" : times(each)));
    line([key, measured.emu[key].toFixed(0), times(ratio), LIBRARIES[peer], ...cells]);
  }
  const released = ratios.map(({ key }) => ({ ratio: against("released", key) }));
  if (ratios.length > 1) line(["geometric mean", "", times(geometricMean(ratios)), "", times(geometricMean(released))]);
}
