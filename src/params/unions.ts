import { tryInOrder } from "../fluent/kinds/union.ts";
import { tagDispatch } from "../nodes/dispatch.ts";
import type { Node, NodeOf, TagDispatch } from "../nodes/node.ts";
import { fieldsOf } from "../nodes/questions.ts";
import { type Fields, setKey } from "../support/values.ts";
import { ungathered } from "./field.ts";
import type { Read, Spelling } from "./groups.ts";
import { lookUp, nameOf } from "./lookup.ts";
import { plainOf } from "./plain.ts";
import { sequencesIn } from "./policy.ts";
import { claims, isFilledAtIndexesOnly } from "./sequences.ts";
import { Group, isBlank, Part, type Sent } from "./tree.ts";

/** The tag as a constant. A blank is whichever constant a branch has for one. */
function tagIn(group: Group, { path, branches }: TagDispatch, dots: boolean): unknown {
  const step = (holder: Sent, key: string) =>
    holder instanceof Group ? ungathered(lookUp(holder, nameOf(key, dots))) : undefined;
  const sent = path.reduce(step, group);
  return isBlank(sent) ? [null, ""].find((constant) => branches.has(constant)) : plainOf(sent);
}

/** The group as the branches see it, for a report that asks which of their keys it has. */
function viewOf(group: Group, { children }: NodeOf<"union">, dots: boolean): Fields {
  const view: Fields = {};
  for (const [key] of children.flatMap(fieldsOf)) {
    const value = plainOf(ungathered(lookUp(group, nameOf(key, dots))));
    if (value !== undefined && value !== null) setKey(view, key, value);
  }
  return view;
}

/** A branch may take any keys for rows, but one that reads them as keys has the better claim. */
function worthTrying(branches: readonly Node[], group: Group): readonly Node[] {
  const takesAsRows = (branch: Node) =>
    sequencesIn(branch).some(({ kind }) => kind !== "list" || !isFilledAtIndexesOnly(group)) && !claims(branch, group);
  const others = branches.filter((branch) => !takesAsRows(branch));
  return others.length < branches.length && others.some((branch) => claims(branch, group)) ? others : branches;
}

export function unionReader({ dots }: Spelling): Read<"union"> {
  return (node, sent, run) => {
    if (!(sent instanceof Part)) return node.decode(node, sent, run);
    if (!(sent instanceof Group)) return tryInOrder(node.children, sent, run, null, () => plainOf(sent));
    const tags = tagDispatch(node);
    const branches = tags
      ? (tags.branches.get(tagIn(sent, tags, dots)) ?? tags.untagged)
      : worthTrying(node.children, sent);
    return tryInOrder(branches, sent, run, tags, () => viewOf(sent, node, dots));
  };
}
