import * as emu from "emu-decode";

/** Wraps `leaf` so many times over. */
export function nested(levels: number, leaf: unknown, wrap: (inner: unknown) => unknown): unknown {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

/** Objects linked through `next`. */
export function chain(levels: number, leaf: unknown = null, rest: object = {}): unknown {
  return nested(levels, leaf, (next) => ({ next, ...rest }));
}

export function recursive(define: (self: emu.Decoder<unknown>) => emu.Decoder<unknown>): emu.Decoder<unknown> {
  const decoder = define(emu.lazy(() => decoder));
  return decoder;
}

/** Counts the values that `tick` sees. It throws past the budget, so that runaway work fails a test at once. */
export function meter(budget: number) {
  const counter = {
    count: 0,
    tick: emu.custom(() => {
      if (++counter.count > budget) throw new Error(`more than ${budget} steps`);
      return true;
    }),
  };
  return counter;
}
