import { workloads } from "./workloads.js";

/** @typedef {import("./speed.js").Times} Times */
/** @typedef {{ key: string, title: string, peer: string, ratio: number }} Ratio */

/**
 * How many times faster emu is than the best peer on each workload. With `excusesArkType`, ArkType does not
 * count on valid input, where it hands back its input with unknown keys kept and so does less work.
 * @type {(times: Times, excusesArkType: boolean, ofExtras?: boolean) => Ratio[]}
 */
export function againstBestPeer(
  { emu, released: _released, "by-hand": _byHand, ...peers },
  excusesArkType,
  ofExtras = false,
) {
  const chosen = Object.entries(workloads).filter(
    ([key, { job, isExtra }]) => key in emu && Boolean(job ?? isExtra) === ofExtras,
  );
  return chosen.map(([key, { title, mode }]) => {
    const rivals = Object.keys(peers).filter(
      (name) => key in peers[name] && !(name === "arktype" && excusesArkType && mode === undefined),
    );
    const [peer] = rivals.sort((a, b) => peers[a][key] - peers[b][key]);
    return { key, title, peer, ratio: peers[peer][key] / emu[key] };
  });
}

/** @param {Ratio[]} ratios */
export function geometricMean(ratios) {
  return Math.exp(ratios.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / ratios.length);
}

/** @param {number} ratio */
export function times(ratio) {
  return `${ratio.toFixed(ratio < 10 ? 2 : 1)}x`;
}
