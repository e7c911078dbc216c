import { type Fields, isBuiltInKey, readKey } from "../support/values.ts";
import type { BranchTable, Dispatch, Node, NodeOf, TagDispatch } from "./node.ts";
import { constantsOf, fieldsOf } from "./questions.ts";

/** The constants of each branch that has any. */
type Claims = Map<Node, readonly unknown[]>;

type Union = NodeOf<"union">;

function planOf(union: Union): Dispatch {
  union.plan ??= { values: undefined, tags: undefined };
  return union.plan;
}

function tabulate(branches: readonly Node[], claims: Claims): BranchTable {
  const table = new Map<unknown, Node[]>([...claims.values()].flat().map((constant) => [constant, []]));
  for (const branch of branches) {
    for (const constant of new Set(claims.get(branch) ?? table.keys())) table.get(constant)?.push(branch);
  }
  return table;
}

/** The way from an input to its branch, for a union of nothing but constants. */
export function valueDispatch(union: Union): BranchTable | null {
  const plan = planOf(union);
  if (plan.values === undefined) {
    const branches = union.children;
    plan.values = constantsOf(union)
      ? tabulate(branches, new Map(branches.map((b) => [b, constantsOf(b) ?? []])))
      : null;
  }
  return plan.values;
}

/** The way from an object's tag to its branches, if some key tells at least two of them apart. */
export function tagDispatch(union: Union): TagDispatch | null {
  const plan = planOf(union);
  if (plan.tags === undefined) plan.tags = findTag(union.children);
  return plan.tags;
}

export function hasSoughtTag(union: Union): boolean {
  return planOf(union).tags !== undefined;
}

export function readTag(tags: TagDispatch, input: Fields): unknown {
  return tags.isBuiltIn ? readKey(input, tags.key) : input[tags.key];
}

function findTag(branches: readonly Node[]): TagDispatch | null {
  const claimsByKey = new Map<string, Claims>();
  for (const branch of branches) {
    for (const [key, field] of fieldsOf(branch)) {
      const constants = constantsOf(field);
      if (constants) claimsByKey.set(key, (claimsByKey.get(key) ?? new Map()).set(branch, constants));
    }
  }
  let best: [key: string, claims: Claims] | undefined;
  let mostGroups = 1;
  for (const [key, claims] of claimsByKey) {
    const groups = Math.min(claims.size, new Set([...claims.values()].flat()).size);
    if (groups > mostGroups) [best, mostGroups] = [[key, claims], groups];
  }
  if (best === undefined) return null;
  const [key, claims] = best;
  return {
    key,
    isBuiltIn: isBuiltInKey(key),
    branches: tabulate(branches, claims),
    untagged: branches.filter((branch) => !claims.has(branch)),
  };
}
