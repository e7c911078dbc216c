import { nodesInside } from "../nodes/create.ts";
import { tagDispatch } from "../nodes/dispatch.ts";
import { leafTraitsOf, takesAnyType } from "../nodes/leaf-traits.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { firstStepOf } from "../nodes/questions.ts";
import { traitsOf } from "../nodes/traits.ts";

/** What a node may accept: all values of some types, and some constants. */
interface Domain {
  readonly types: readonly string[];
  readonly constants: readonly unknown[];
}

function typeOf(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

const ofType = (type: string): Domain => ({ types: [type], constants: [] });

/** Gives `undefined` for a node that may accept anything. */
function domainsOf(node: Node, outer: readonly Node[] = []): Domain[] | undefined {
  if (outer.includes(node)) return undefined;
  const inside = (child: Node) => domainsOf(child, [...outer, node]);
  const leaf = leafTraitsOf(node);
  if (leaf?.takes === "text" || node.kind === "json") return [ofType("string")];
  if (leaf?.takes === "both" || leaf?.gives === "instance" || takesAnyType(node)) return undefined;
  // An integer passes `number` too, and a file may pass `object`.
  if (leaf) return [ofType(leaf.gives === "integer" ? "number" : leaf.gives === "file" ? "object" : leaf.gives)];
  if (node.kind === "match") return node.parts.isScalar ? [{ types: [], constants: node.parts.constants }] : undefined;
  if (node.kind === "allow") {
    const constants = [...(node.parts.missing ? [undefined] : []), ...(node.parts.null ? [null] : [])];
    return inside(node.inner)?.concat({ types: [], constants });
  }
  if (node.kind === "union") {
    const all = node.children.map(inside);
    return all.includes(undefined) ? undefined : (all as Domain[][]).flat();
  }
  // These take more than the nodes inside them say: a `Map`, a lone value, a fallback.
  if (node.kind === "mapOf" || node.kind === "list" || node.kind === "adapter") return undefined;
  const { reads } = traitsOf(node);
  if (reads === "keys" || reads === "items") return [ofType(reads === "keys" ? "object" : "array")];
  if (reads === "all") return nodesInside(node).map(inside).find(Boolean);
  const first = firstStepOf(node);
  return first && inside(first);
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
