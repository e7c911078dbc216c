const SLICE_MS = 4;

/** Results stay reachable, so that no engine can skip building them. */
const kept = new Array(64);

/** @type {(step: (input: unknown) => unknown, inputs: unknown[], rounds: number) => number} */
function timeRounds(step, inputs, rounds) {
  const start = performance.now();
  for (let round = 0; round < rounds; round++) {
    for (let index = 0; index < inputs.length; index++) kept[index & 63] = step(inputs[index]);
  }
  return performance.now() - start;
}

/**
 * Nanoseconds a call: the median of short slices, after a warm-up as long as the measurement.
 * @type {(step: (input: unknown) => unknown, inputs: unknown[], milliseconds: number) => number}
 */
export function measure(step, inputs, milliseconds) {
  let rounds = 1;
  // The warm-up is in processor time, so that a busy machine does not cut it short.
  const start = process.cpuUsage();
  while (process.cpuUsage(start).user < milliseconds * 1000)
    if (timeRounds(step, inputs, rounds) < SLICE_MS / 2) rounds *= 2;
  const slices = [];
  for (const end = performance.now() + milliseconds; performance.now() < end || slices.length < 5; ) {
    slices.push((timeRounds(step, inputs, rounds) * 1e6) / (rounds * inputs.length));
  }
  return median(slices);
}

/** @param {number[]} values */
function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) / 2)];
}
