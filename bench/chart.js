import { times } from "./ratios.js";
import { LIBRARIES } from "./speed.js";

const [WIDTH, ROW, TOP, LEFT, PANEL, GAP] = [900, 26, 70, 190, 330, 30];

/** The scale is logarithmic, so that twice as fast and twice as slow are bars of one length. */
const DOUBLING = 52;

/** @type {(ratios: import("./ratios.js").Ratio[], heading: string, left: number) => string} */
function panel(ratios, heading, left) {
  const parity = left + DOUBLING * 1.6;
  const bars = ratios.map(({ ratio, peer }, index) => {
    const end = Math.max(left, Math.min(left + PANEL - 100, parity + Math.log2(ratio) * DOUBLING));
    const y = TOP + index * ROW;
    const [x, width] = [Math.min(parity, end), Math.abs(end - parity)];
    return `<rect x="${x.toFixed(1)}" y="${y}" width="${width.toFixed(1)}" height="17" rx="2" fill="${ratio < 1 ? "#c2410c" : "#0f766e"}"/>
<text x="${(x + width + 6).toFixed(1)}" y="${y + 13}">${times(ratio)} <tspan fill="#57606a">${LIBRARIES[peer]}</tspan></text>`;
  });
  return `<text x="${parity}" y="${TOP - 16}" font-weight="600">${heading}</text>
<path d="M${parity} ${TOP - 6}v${ratios.length * ROW + 2}" stroke="#57606a"/>
${bars.join("\n")}`;
}

/** @type {(generated: import("./ratios.js").Ratio[], interpreted: import("./ratios.js").Ratio[]) => string} */
export function drawChart(generated, interpreted) {
  const height = TOP + generated.length * ROW + 14;
  const labels = generated.map(
    ({ title }, index) => `<text x="${LEFT - 10}" y="${TOP + index * ROW + 13}" text-anchor="end">${title}</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">
<rect width="${WIDTH}" height="${height}" fill="#fff"/>
<text x="16" y="26" font-size="16" font-weight="600">emu against the fastest peer on each workload (right of the line is faster)</text>
${labels.join("\n")}
${panel(generated, "With code generation", LEFT)}
${panel(interpreted, "Without code generation", LEFT + PANEL + GAP)}
</svg>
`;
}
