import { mayCompile } from "../engine/execute.ts";
import { stateOf } from "../fluent/decoder.ts";
import type { Typed } from "../fluent/types.ts";
import { nodesInside } from "../nodes/create.ts";
import { tagDispatch } from "../nodes/dispatch.ts";
import { hasEndlessLazy } from "../nodes/endless.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { Node } from "../nodes/node.ts";
import { nodesUnder } from "../nodes/wrappers.ts";
import { compileTest } from "./accepts.ts";
import { attempt, compileNode } from "./compiler.ts";
import { compiler } from "./hook.ts";

/** The nodes that are otherwise compiled on first use: the targets of `lazy`, and the branches of unions. */
function deferredIn(root: Node): Node[] {
  const found = new Set([root]);
  const deferred: Node[] = [];
  const under = hasEndlessLazy(root) ? nodesInside : nodesUnder;
  for (const node of found) {
    const inside = under(node);
    // The tag is known only once each `lazy` in the branches is.
    if (node.kind === "union") tagDispatch(node);
    for (const child of inside) {
      found.add(child);
      if (node.kind === "lazy" || node.kind === "union") deferred.push(child);
    }
  }
  return deferred;
}

/**
 * Generates a decoder's code now, for hosts that allow that only at start-up, and returns the decoder. Where the host
 * refuses, the decoder stays with the interpreter.
 *
 * @example
 * import { compile } from "emu-decode/compile";
 * const point = compile(emu.object({ x: emu.strToInt }));
 * point.runOrThrow({ x: "1" }); // => { x: 1 }
 */
export function compile<D extends Typed>(decoder: D): D {
  const root = nodeOf(decoder, "the argument of compile");
  const state = stateOf(decoder as never);
  if (!mayCompile(state.options)) return decoder;
  attempt(() => {
    for (const node of deferredIn(root).reverse()) {
      compileNode(node);
      compileTest(node);
    }
    compiler.run(state);
    compiler.accepts(state);
  });
  return decoder;
}
