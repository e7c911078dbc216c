import { depthFault } from "../issues/faults.ts";
import type { Node } from "../nodes/node.ts";
import { failWith } from "../nodes/trial.ts";
import { isTooDeep, LEVEL } from "./depth.ts";
import { decodeOnce, remember } from "./memo.ts";
import type { Run } from "./run.ts";

/** Steps of one `identity` give one outcome for one input. */
function step(identity: object, node: Node, input: unknown, run: Run): unknown {
  if (++run.steps >= run.nextLookup) return decodeOnce(identity, node, input, run);
  const { pending, steps } = run;
  const value = node.decode(node, input, run);
  return run.memo === undefined ? value : remember(identity, input, run, pending, steps, value);
}

/** A step through `lazy` into `node`, which is its target or a compiled copy of that. */
export function descend(target: Node, node: Node, input: unknown, run: Run): unknown {
  const { lazyDepth } = run;
  // A `lazy` that leads straight to another is the same level of the input, and leaves the counting to that one.
  const deeper = lazyDepth + (target.kind === "lazy" ? 1 : LEVEL);
  if (isTooDeep(deeper, run)) return failWith(run, depthFault(run.maxDepth));
  run.lazyDepth = deeper;
  const value = step(target, node, input, run);
  run.lazyDepth = lazyDepth;
  return value;
}

/** A step into a decoder that a callback picked. */
export function descendPicked(identity: object, picked: Node, input: unknown, run: Run): unknown {
  const { pickDepth, pickedFor } = run;
  const deeper = pickDepth + (input === pickedFor ? 1 : LEVEL);
  if (isTooDeep(deeper, run)) return failWith(run, depthFault(run.maxDepth));
  run.pickDepth = deeper;
  run.pickedFor = input;
  const value = step(identity, picked, input, run);
  run.pickDepth = pickDepth;
  run.pickedFor = pickedFor;
  return value;
}
