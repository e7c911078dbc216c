import { FAILED } from "../nodes/failed.ts";
import type { Node } from "../nodes/node.ts";
import { LEVEL, mayReach } from "./depth.ts";
import { remember, stepOnce } from "./memo.ts";
import type { Run } from "./run.ts";

/** A step through `lazy` into `node`, which is its target or a compiled copy of that. */
export function descend(target: Node, node: Node, input: unknown, run: Run): unknown {
  const { lazyDepth, pending, steps } = run;
  // A `lazy` that leads straight to another is the same level of the input, and leaves the counting to that one.
  const deeper = lazyDepth + (target.kind === "lazy" ? 1 : LEVEL);
  if (deeper > run.peak && !mayReach(deeper, run)) return FAILED;
  run.lazyDepth = deeper;
  let value: unknown;
  if (steps >= run.nextLookup) {
    value = stepOnce(target, node, input, run);
  } else {
    run.steps++;
    value = node.decode(node, input, run);
    if (run.memo !== undefined) remember(target, input, run, pending, steps, value);
  }
  run.lazyDepth = lazyDepth;
  return value;
}

/** A step into a decoder that a callback picked. Steps of one `identity` give one outcome for one input. */
export function descendPicked(identity: object, picked: Node, input: unknown, run: Run): unknown {
  const { pickDepth, pickedFor } = run;
  const deeper = pickDepth + (input === pickedFor ? 1 : LEVEL);
  if (!mayReach(deeper, run)) return FAILED;
  run.pickDepth = deeper;
  run.pickedFor = input;
  const value = stepOnce(identity, picked, input, run);
  run.pickDepth = pickDepth;
  run.pickedFor = pickedFor;
  return value;
}
