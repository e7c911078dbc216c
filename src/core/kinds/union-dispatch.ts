import { constantsOf, fieldsOf, type Node } from "../node.ts";
import { type Fields, isBuiltInKey, readKey } from "../values.ts";
import { tagFailure, type unionFailure } from "./union-report.ts";

/** For each constant, the branches that could accept it, in their order. */
type Table = Map<unknown, Node[]>;

/** The constants of each branch that has any. */
type Claims = Map<Node, readonly unknown[]>;

interface TagDispatch {
  readonly key: string;
  readonly isBuiltInKey: boolean;
  readonly branches: Table;
  /** The branches that are worth a try whatever the tag. */
  readonly untagged: readonly Node[];
  readonly report: typeof unionFailure;
}

interface Plan {
  values: Table | null | undefined;
  tags: TagDispatch | null | undefined;
}

function planOf(union: Node): Plan {
  union.plan ??= { values: undefined, tags: undefined };
  return union.plan as Plan;
}

function tabulate(branches: readonly Node[], claims: Claims): Table {
  const table: Table = new Map([...claims.values()].flat().map((constant) => [constant, []]));
  for (const branch of branches) {
    for (const constant of new Set(claims.get(branch) ?? table.keys())) table.get(constant)?.push(branch);
  }
  return table;
}

/** The way from an input to its branch, for a union of nothing but constants. */
export function valueDispatch(union: Node): Table | null {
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
export function tagDispatch(union: Node): TagDispatch | null {
  const plan = planOf(union);
  if (plan.tags === undefined) plan.tags = findTag(union.children);
  return plan.tags;
}

export function hasSoughtTag(union: Node): boolean {
  return planOf(union).tags !== undefined;
}

export function readTag(tags: TagDispatch, input: Fields): unknown {
  return tags.isBuiltInKey ? readKey(input, tags.key) : input[tags.key];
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
  const table = tabulate(branches, claims);
  return {
    key,
    isBuiltInKey: isBuiltInKey(key),
    branches: table,
    untagged: branches.filter((branch) => !claims.has(branch)),
    report: tagFailure(key, [...table.keys()], (branch) => claims.has(branch)),
  };
}
