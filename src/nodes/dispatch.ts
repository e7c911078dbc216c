import { type Fields, isObject } from "../support/values.ts";
import { nodesInside } from "./create.ts";
import type { BranchTable, Dispatch, Dispatcher, Node, NodeOf, TagDispatch } from "./node.ts";
import { fieldsOf } from "./questions.ts";

type Union = NodeOf<"union">;

function planOf(union: Union): Dispatch {
  union.plan ??= { values: undefined, tags: undefined };
  return union.plan;
}

/** Only constants tell branches apart, so each `match` brings the search along, and a bundle without one lacks it. */
function dispatcherIn(nodes: readonly Node[]): Dispatcher | undefined {
  const found = new Set(nodes);
  for (const node of found) {
    if (node.kind === "match") return node.parts.dispatcher;
    for (const inside of nodesInside(node)) found.add(inside);
  }
  return undefined;
}

/** The way from an input to its branch, for a union of nothing but constants. */
export function valueDispatch(union: Union): BranchTable | null {
  const plan = planOf(union);
  if (plan.values === undefined) plan.values = dispatcherIn(union.children)?.byValue(union) ?? null;
  return plan.values;
}

/** The way from an object's tag to its branches, if some key tells at least two of them apart. */
export function tagDispatch(union: Union): TagDispatch | null {
  const plan = planOf(union);
  if (plan.tags === undefined) {
    const fields = union.children.flatMap(fieldsOf).map(([, field]) => field);
    plan.tags = dispatcherIn(fields)?.byTag(union.children) ?? null;
  }
  return plan.tags;
}

export function hasSoughtTag(union: Union): boolean {
  return planOf(union).tags !== undefined;
}

export function tagsFor(union: Union, input: unknown): TagDispatch | null {
  return isObject(input) ? tagDispatch(union) : null;
}

/** The branches that could take the input. `tags` is what `tagsFor` gives. */
export function branchesFor(union: Union, input: unknown, tags: TagDispatch | null): readonly Node[] {
  if (tags) return tags.branches.get(tags.read(tags, input as Fields)) ?? tags.untagged;
  return valueDispatch(union)?.get(input) ?? union.children;
}
