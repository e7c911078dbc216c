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
  const names = Object.keys(measured);
  const rows = ratios.map(({ key, title, ratio }) => [
    title,
    ...names.map((name) => whole(measured[name][key])),
    ratio < 1 ? `**${times(ratio)}**` : times(ratio),
  ]);
  return table(["Nanoseconds a call", ...names.map((name) => LIBRARIES[name]), "emu against the best"], rows);
}

function targetTable({ speed, typeCost, bundles, heap, scaling }) {
  const generated = againstBestPeer(speed.generated, true);
  const interpreted = againstBestPeer(speed.interpreted, false);
  const againstZod = againstBestPeer({ emu: speed.interpreted.emu, zod: speed.interpreted.zod }, false);
  const worst = (ratios) => Math.min(...ratios.map(({ ratio }) => ratio));
  const on = (key) => generated.find((entry) => entry.key === key).ratio;
  const atLeast = (title, target, got) => [title, `at least ${target}x`, times(got), got >= target ? "yes" : "**no**"];
  const atMost = (title, target, got) => [title, `at most ${target}x`, times(got), got <= target ? "yes" : "**no**"];
  return table(
    ["Measure", "Target", "Measured", "Met"],
    [
      atLeast("Speed against the best peer: geometric mean", 1.5, geometricMean(generated)),
      atLeast("The same, on the worst workload", 0.9, worst(generated)),
      atLeast("Invalid input", 3, on("invalid")),
      atLeast("Cold", 1.5, on("cold")),
      atLeast("Without code generation, against the best peer: geometric mean", 1, geometricMean(interpreted)),
      atLeast("Without code generation, against Zod, on the worst workload", 2, worst(againstZod)),
      atMost(
        "Type instantiations, against the lower of Zod and Valibot",
        0.6,
        typeCost.emu / Math.min(typeCost.zod, typeCost.valibot),
      ),
      atMost("Bundle, against zod/mini", 1, bundles.emu / bundles["zod/mini"]),
      atMost("Heap, against Valibot", 1, heap.emu / heap.Valibot),
      atMost("Time for ten times the input, at worst", 12, Math.max(...Object.values(scaling))),
    ],
  );
}

function costTable({ typeCost, bundles, heap }) {
  const rows = Object.keys(bundles).map((name) => {
    const cells = [bundles[name], heap[name] && heap[name] / 1000, typeCost[name.toLowerCase()]];
    return [name, ...cells.map((cell) => (cell === undefined ? "" : whole(cell)))];
  });
  return table(["Library", "Bundle, gzipped bytes", "Heap, kB", "Type instantiations"], rows);
}

/** All the figures of one run, as Markdown. */
export function writeFigures(results) {
  const { speed, scaling, passes } = results;
  const { devDependencies } = createRequire(import.meta.url)("./package.json");
  const peers = ["zod", "valibot", "@badrap/valita", "sury", "arktype"].map(
    (name) => `${name} ${devDependencies[name]}`,
  );
  return `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model.trim()}, ${passes} passes. Peers: ${peers.join(", ")}.

${targetTable(results)}

### With code generation

${speedTable(speed.generated, againstBestPeer(speed.generated, true))}

### Without code generation

${speedTable(speed.interpreted, againstBestPeer(speed.interpreted, false))}

### Size

${costTable(results)}

### Ten times the input

${table(
  ["Input, from 500 to 5,000 entries", "Time"],
  Object.entries(scaling).map(([title, ratio]) => [title, times(ratio)]),
)}`;
}
