import { tryBranch } from "../engine/memo.ts";
import { tryInOrder } from "../fluent/kinds/union.ts";
import { isFatal } from "../issues/failure.ts";
import { mapInside, nodesInside } from "../nodes/create.ts";
import { tagDispatch } from "../nodes/dispatch.ts";
import { FAILED } from "../nodes/failed.ts";
import type { Node, NodeOf, TagDispatch } from "../nodes/node.ts";
import { fieldsOf } from "../nodes/questions.ts";
import { type Fields, setKey } from "../support/values.ts";
import { adapter } from "./adapter.ts";
import { toData } from "./data.ts";
import { BLANKS, groundsOf, hasFilledField, noteGrounds } from "./grounds.ts";
import type { Read, Spelling } from "./groups.ts";
import { lookUp, nameOf } from "./lookup.ts";
import { policyOf } from "./policy.ts";
import { isFilledAtIndexesOnly, readsKeyOf } from "./sequences.ts";
import { type FormValue, Group, isBlank, isTreeNode, unwrapSingle } from "./tree.ts";

/** The tag as a constant. A blank is whichever constant a branch has for one. */
function tagIn(group: Group, { path, branches }: TagDispatch, dots: boolean): unknown {
  const step = (holder: FormValue, key: string) =>
    holder instanceof Group ? unwrapSingle(lookUp(holder, nameOf(key, dots))) : undefined;
  const sent = path.reduce<FormValue>(step, group);
  return isBlank(sent) ? [null, ""].find((constant) => branches.has(constant)) : toData(sent);
}

/** The group as the branches see it, for a report that asks which of their keys it has. */
function viewOf(group: Group, { children }: NodeOf<"union">, dots: boolean): Fields {
  const view: Fields = {};
  for (const [key] of children.flatMap(fieldsOf)) {
    const value = toData(unwrapSingle(lookUp(group, nameOf(key, dots))));
    if (value !== undefined && value !== null) setKey(view, key, value);
  }
  return view;
}

/** For `a[id]=1`, `oneOf(list(string), object({ id }))` tries only the object, though a list takes any keys for rows. */
function worthTrying(branches: readonly Node[], group: Group): readonly Node[] {
  const takesAsRows = (branch: Node) =>
    policyOf(branch).sequences.some(({ kind }) => kind !== "list" || !isFilledAtIndexesOnly(group)) &&
    !readsKeyOf(branch, group);
  const others = branches.filter((branch) => !takesAsRows(branch));
  return others.length < branches.length && others.some((branch) => readsKeyOf(branch, group)) ? others : branches;
}

/**
 * A copy in which a branch that passes on blanks alone gives way to a later one that passes on something filled in. For
 * `email=&phone=1`, `oneOf(object({ email: string.nullable() }), object({ phone: string }))` thus gives the phone.
 */
export function preferringFilled<N extends Node>(union: N): N {
  const branches = nodesInside(union);
  const copy: N = mapInside(union, (branch) =>
    adapter(branch, (node, sent, run) => {
      const before = run.pending;
      const output = node.decode(node, sent, run);
      // No branch has stronger grounds than text, so an outer union needs no note to find them.
      if (output === FAILED || !isTreeNode(sent) || (sent.kind === "group" && hasFilledField(branch, sent)))
        return output;
      const note = (winner: Node) => noteGrounds(copy, sent, groundsOf(winner, sent));
      if (note(branch) !== BLANKS) return output;
      const own = run.pending;
      run.pending = before;
      for (const later of branches.slice(branches.indexOf(branch) + 1)) {
        const wins = () => groundsOf(later, sent) > BLANKS;
        const other = tryBranch(later, sent, run, later.decode, wins);
        if (other === FAILED ? isFatal(run.failure) : wins() && note(later)) return other;
      }
      run.pending = own;
      return output;
    }),
  );
  return copy;
}

export function unionReader({ dots }: Spelling): Read<"union"> {
  return (node, sent, run) => {
    if (!isTreeNode(sent)) return node.decode(node, sent, run);
    if (!(sent instanceof Group)) return tryInOrder(node.children, sent, run, null, () => toData(sent));
    const tags = tagDispatch(node);
    const branches = tags
      ? (tags.branches.get(tagIn(sent, tags, dots)) ?? tags.untagged)
      : worthTrying(node.children, sent);
    return tryInOrder(branches, sent, run, tags, () => viewOf(sent, node, dots));
  };
}
