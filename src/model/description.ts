import type { Foreign, Node } from "../nodes/node.ts";
import { firstStepOf } from "../nodes/questions.ts";
import { traitsOf } from "../nodes/traits.ts";
import { nodesUnder } from "../nodes/wrappers.ts";

interface Schema {
  readonly type?: string;
  readonly description?: string;
  readonly anyOf?: readonly Schema[];
}

/** Looks through `nullable`, which puts the described schema one level down. */
function describedIn({ description, anyOf = [] }: Schema): string | undefined {
  const [only, ...others] = anyOf.filter(({ type }) => type !== "null");
  return description ?? (only && others.length === 0 ? describedIn(only) : undefined);
}

function foreignDescription({ jsonSchema }: Foreign): string | undefined {
  try {
    return describedIn(jsonSchema?.input({ target: "draft-2020-12" }) ?? {});
  } catch {
    return undefined;
  }
}

/** The nodes that stand for the same value as this one, as opposed to parts of it. */
function sameValue(node: Node): readonly Node[] {
  if (node.kind === "union") {
    const others = node.children.filter((branch) => branch.kind !== "guard" || branch.parts.name !== "nil");
    return others.length === 1 ? others : [];
  }
  const { gives } = traitsOf(node);
  // `assign` gives an object, but it is still the one that its inner node describes.
  return (gives === "object" || gives === "array") && !firstStepOf(node) ? [] : nodesUnder(node);
}

/** The outermost text that `describe` gave the value. */
export function descriptionOf(root: Node): string | undefined {
  const nodes = new Set([root]);
  for (const node of nodes) {
    const description =
      node.annotations?.description ?? (node.kind === "from" ? foreignDescription(node.parts) : undefined);
    if (description !== undefined) return description;
    for (const inside of sameValue(node)) nodes.add(inside);
  }
  return undefined;
}
