import { isReference } from "../../support/values.ts";
import type { Evaluation, Schema } from "./schema.ts";

// Sixty definitions that each refer to the next twice would take 2⁶⁰ steps. To keep every outcome would slow all other
// schemas down, so they are kept only once work is seen to repeat.

const SAMPLING_INTERVAL = 256;

/** A primitive has no identity, and equal ones fill many an array. But steps that multiply on one have no other between them. */
const MAX_STREAK = 2000;

/** Notes a step into a shared schema, and says whether steps are being repeated. */
export function isRepeating(schema: Schema, input: unknown, state: Evaluation): boolean {
  if (!isReference(input)) {
    state.streak = Object.is(input, state.lastPrimitive) ? state.streak + 1 : 0;
    state.lastPrimitive = input;
    return state.streak > MAX_STREAK;
  }
  if (++state.steps % SAMPLING_INTERVAL !== 0) return false;
  state.sampled ??= new Map();
  const inputs = state.sampled.get(schema) ?? new Set();
  state.sampled.set(schema, inputs);
  return inputs.size === inputs.add(input).size;
}
