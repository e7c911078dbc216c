import { type Fields, isBuiltInKey, isObject, readKey } from "../support/values.ts";
import { nodesInside } from "./create.ts";
import type { BranchTable, Node, NodeOf, Tag } from "./node.ts";
import { constantsOf, type Field, fieldsOf, firstStepOf } from "./questions.ts";
import { traitsOf } from "./traits.ts";

/** The constants of each branch that has any. */
type Claims = Map<Node, readonly unknown[]>;

function tabulate(branches: readonly Node[], claims: Claims): BranchTable {
  const table = new Map<unknown, Node[]>([...claims.values()].flat().map((constant) => [constant, []]));
  for (const branch of branches) {
    for (const constant of new Set(claims.get(branch) ?? table.keys())) table.get(constant)?.push(branch);
  }
  return table;
}

/** The way from an input to its branch, for a union of nothing but constants. */
export function findValues(union: NodeOf<"union">): BranchTable | null {
  const branches = union.children;
  return constantsOf(union) ? tabulate(branches, new Map(branches.map((b) => [b, constantsOf(b) ?? []]))) : null;
}

export function readTag({ directKey, path }: Tag, input: Fields): unknown {
  if (directKey !== undefined) return input[directKey];
  return path.reduce<unknown>((holder, key) => (isObject(holder) ? readKey(holder, key) : undefined), input);
}

/** A tag is sought under this many keys at most, and as near the top as it can be found. */
const TAG_LEVELS = 3;

/** The fields of a field that passes nothing but an object. A `lazy` is left unresolved, as in `constantsOf`. */
function fieldsUnder(field: Node): readonly Field[] {
  if (field.kind === "lazy" || field.kind === "allow") return [];
  if (field.kind === "object" || field.kind === "key") return fieldsOf(field);
  if (traitsOf(field).reads === "all") return nodesInside(field).flatMap(fieldsUnder);
  const first = firstStepOf(field);
  return first ? fieldsUnder(first) : [];
}

/** A field of a branch, and the keys that lead to it. */
type Place = readonly [branch: Node, path: readonly string[], field: Node];

function bestTag(branches: readonly Node[], places: readonly Place[]): Tag | undefined {
  const claimsByPath = new Map<string, [path: readonly string[], claims: Claims]>();
  for (const [branch, path, field] of places) {
    const [constants, name] = [constantsOf(field), JSON.stringify(path)];
    if (constants) claimsByPath.set(name, [path, (claimsByPath.get(name)?.[1] ?? new Map()).set(branch, constants)]);
  }
  let best: [path: readonly string[], claims: Claims] | undefined;
  let mostGroups = 1;
  for (const [path, claims] of claimsByPath.values()) {
    const groups = Math.min(claims.size, new Set([...claims.values()].flat()).size);
    if (groups > mostGroups) [best, mostGroups] = [[path, claims], groups];
  }
  if (best === undefined) return undefined;
  const [path, claims] = best;
  return {
    path,
    directKey: path.length > 1 || path.some(isBuiltInKey) ? undefined : path[0],
    branches: tabulate(branches, claims),
    untagged: branches.filter((branch) => !claims.has(branch)),
  };
}

export function findTag(branches: readonly Node[]): Tag | null {
  let places = branches.flatMap((branch) => fieldsOf(branch).map(([key, field]): Place => [branch, [key], field]));
  for (let level = 1; ; level++) {
    const tag = bestTag(branches, places);
    if (tag || level === TAG_LEVELS) return tag ?? null;
    places = places.flatMap(([branch, path, outer]) =>
      fieldsUnder(outer).map(([key, field]): Place => [branch, [...path, key], field]),
    );
  }
}
