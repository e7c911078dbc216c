import { tagDispatch } from "../nodes/dispatch.ts";
import type { GuardName } from "../nodes/leaves.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { firstStepOf } from "../nodes/questions.ts";

/** What a node may accept: all values of some types, and some constants. */
interface Domain {
  readonly types: readonly string[];
  readonly constants: readonly unknown[];
}

function typeOf(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

const ofType = (type: string): Domain => ({ types: [type], constants: [] });

const GUARDED_TYPES: Record<GuardName, string | undefined> = {
  string: "string",
  number: "number",
  integer: "number",
  boolean: "boolean",
  bigint: "bigint",
  date: "date",
  nil: "null",
  set: "set",
  file: "object",
  raw: undefined,
  present: undefined,
  instanceOf: undefined,
};

/** Gives `undefined` for a node that may accept anything. */
function domainsOf(node: Node, outer: readonly Node[] = []): Domain[] | undefined {
  if (outer.includes(node)) return undefined;
  const inside = (child: Node) => domainsOf(child, [...outer, node]);
  switch (node.kind) {
    case "guard": {
      const type = GUARDED_TYPES[node.parts.name];
      return type === undefined ? undefined : [ofType(type)];
    }
    case "parser":
      return node.parts.convert ? undefined : [ofType("string")];
    case "json":
      return [ofType("string")];
    case "match":
      return node.parts.isScalar ? [{ types: [], constants: node.parts.constants }] : undefined;
    case "object":
    case "key":
    case "record":
      return [ofType("object")];
    case "array":
    case "tuple":
    case "index":
      return [ofType("array")];
    case "combine":
    case "mapN":
    case "allOf":
      return node.children.map(inside).find(Boolean);
    case "union": {
      const all = node.children.map(inside);
      return all.includes(undefined) ? undefined : (all as Domain[][]).flat();
    }
    case "allow": {
      const constants = [...(node.parts.missing ? [undefined] : []), ...(node.parts.null ? [null] : [])];
      return inside(node.inner)?.concat({ types: [], constants });
    }
    default: {
      const first = node.kind === "adapter" ? undefined : firstStepOf(node);
      return first && inside(first);
    }
  }
}

export function mayAccept(node: Node, constant: unknown): boolean {
  const covers = ({ types, constants }: Domain) => types.includes(typeOf(constant)) || constants.includes(constant);
  return domainsOf(node)?.some(covers) ?? true;
}

function tagTellsObjectsApart(union: NodeOf<"union">): boolean {
  const tags = tagDispatch(union);
  const takesObjects = (branch: Node) => domainsOf(branch)?.some(({ types }) => types.includes("object")) ?? true;
  return tags !== null && [...tags.branches.values()].every((branches) => branches.filter(takesObjects).length < 2);
}

/** Whether it is certain that no input passes two branches. */
export function isExclusive(union: NodeOf<"union">): boolean {
  const domains = union.children.map((branch) => domainsOf(branch));
  if (domains.includes(undefined)) return false;
  const ofEach = <T>(pick: (domain: Domain) => readonly T[]): T[] =>
    domains.flatMap((each) => [...new Set(each?.flatMap(pick))]);
  const allTypes = ofEach(({ types }) => types);
  const types = allTypes.filter((type) => type !== "object");
  const constants = ofEach((domain) => domain.constants);
  const areDistinct = (values: readonly unknown[]) => new Set(values).size === values.length;
  return (
    areDistinct(types) &&
    areDistinct(constants) &&
    !constants.some((constant) => types.includes(typeOf(constant))) &&
    (allTypes.length - types.length < 2 || tagTellsObjectsApart(union))
  );
}
