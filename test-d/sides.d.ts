import type { OptionalDecoder, Typed } from "emu-decode";

/**
 * A decoder's Output and Input, and its mark if it accepts a missing key. Unlike `expectType<Decoder<…>>(…)`, it
 * keeps the expected type from steering inference.
 */
export function sides<D extends Typed>(
  decoder: D,
): D extends OptionalDecoder<unknown> ? [D["~output"], D["~input"], "optional"] : [D["~output"], D["~input"]];

// biome-ignore lint/suspicious/noExplicitAny: the Input of a decoder that can say nothing about it
export type Anything = any;
