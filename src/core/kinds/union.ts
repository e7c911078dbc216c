import { isFatal } from "../failure.ts";
import { abandon } from "../memo.ts";
import { constantsOf, createNode, isOptional, type Kind, type Node, passes } from "../node.ts";
import { FAILED, failWith, type Run } from "../run.ts";
import { anyOf } from "../schema/algebra.ts";
import { isObject } from "../values.ts";
import { readTag, tagDispatch, valueDispatch } from "./union-dispatch.ts";
import { type Attempt, unionFailure } from "./union-report.ts";

/** Returns the first success. `choose` picks what to report when there is none. */
function tryInOrder(branches: readonly Node[], input: unknown, run: Run, choose: typeof unionFailure): unknown {
  let attempts: Attempt | undefined;
  for (let index = 0; index < branches.length; index++) {
    const branch = branches[index] as Node;
    if (passes(branch.plain, input)) return input;
    const { pending, descents } = run;
    const value = branch.decode(branch, input, run);
    if (value !== FAILED || isFatal(run.failure)) return value;
    abandon(run, pending, descents);
    attempts = { earlier: attempts, branch, failure: run.failure };
  }
  return failWith(run, choose(attempts, input));
}

/** What `tryInOrder` makes of a failure of the only branch that was worth a try. */
export function concede(branch: Node, input: unknown, run: Run, choose: typeof unionFailure): typeof FAILED {
  return failWith(run, choose({ earlier: undefined, branch, failure: run.failure }, input));
}

const unionKind: Kind = {
  name: "union",
  keepsInput: true,
  optional: (node) => node.children.some(isOptional),
  schema: (node, writer) => anyOf(node.children.map(writer.write)),
  constants(node) {
    const constants = node.children.map(constantsOf);
    return constants.includes(undefined) ? undefined : constants.flat();
  },
  decode(node, input, run) {
    if (!isObject(input)) return tryInOrder(valueDispatch(node)?.get(input) ?? node.children, input, run, unionFailure);
    const tags = tagDispatch(node);
    if (tags === null) return tryInOrder(node.children, input, run, unionFailure);
    return tryInOrder(tags.branches.get(readTag(tags, input)) ?? tags.untagged, input, run, tags.report);
  },
};

export function unionOf(branches: readonly Node[]): Node {
  const flat = branches.flatMap((node) => (node.kind.name === "union" && !node.annotations ? node.children : node));
  return createNode(unionKind, undefined, undefined, flat);
}
