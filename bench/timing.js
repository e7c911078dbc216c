const SLICE_MS = 3;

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

/** @type {(step: (input: unknown) => unknown, inputs: unknown[]) => Record<"warmUp" | "time", (milliseconds: number) => number>} */
export function timerOf(step, inputs) {
  let rounds = 1;
  return {
    /** It goes by processor time, so that a busy machine does not cut it short. */
    warmUp(milliseconds) {
      const start = process.cpuUsage();
      while (process.cpuUsage(start).user < milliseconds * 1000)
        if (timeRounds(step, inputs, rounds) < SLICE_MS / 2) rounds *= 2;
    },
    /** Nanoseconds a call: the median of short slices. */
    time(milliseconds) {
      const slices = [];
      for (const end = performance.now() + milliseconds; performance.now() < end || slices.length < 3; ) {
        slices.push((timeRounds(step, inputs, rounds) * 1e6) / (rounds * inputs.length));
      }
      return median(slices);
    },
  };
}

/**
 * Nanoseconds a call, after a warm-up as long as the measurement.
 * @type {(step: (input: unknown) => unknown, inputs: unknown[], milliseconds: number) => number}
 */
export function measure(step, inputs, milliseconds) {
  const timer = timerOf(step, inputs);
  timer.warmUp(milliseconds);
  return timer.time(milliseconds);
}

/** @param {number[]} values */
function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) / 2)];
}
