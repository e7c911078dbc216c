import { perNode } from "../nodes/cache.ts";
import type { Node } from "../nodes/node.ts";
import { fieldsOf, isOptional, picksNext } from "../nodes/questions.ts";
import { nextOnSameValue } from "../nodes/same-value.ts";
import { traitsOf } from "../nodes/traits.ts";
import { lookUp, nameOf } from "./lookup.ts";
import { asSeenBy, keepsOtherKeys, policyOf } from "./policy.ts";
import { rowsOf } from "./rows.ts";
import { Blank, type FormValue, type Group, isBlank, isTreeNode, isUnfilled, shapesIn, type TreeNode } from "./tree.ts";

// What a decoder has to go on in a form, weakest first. The strongest ground of any field is that of the whole.

/** It needs nothing: `string.optional()` on `a=`. */
const NOTHING = 0;
/** It passes, if at all, because a blank becomes `null` or an unsent group is supplied: `string.nullable()` on `a=`. */
export const BLANKS = 1;
/** It reads a bare name as `true`: `flag` on `?a`. */
const BARE_NAME = 2;
/** It reads a value that was filled in. */
const VALUE = 3;

/** A union notes the grounds of the branch that won. All others are kept so that recursion stays linear. */
export function noteGrounds(node: Node, sent: TreeNode, grounds: number): number {
  sent.grounds ??= new Map();
  sent.grounds.set(node, grounds);
  return grounds;
}

const namedFieldsOf = /* @__PURE__ */ perNode((node) =>
  fieldsOf(node).map(([key, field]) => ({ name: nameOf(key, true), field })),
);

function strongest<T>(parts: Iterable<T>, groundsIn: (part: T) => number): number {
  let grounds = NOTHING;
  for (const part of parts) if (grounds < VALUE) grounds = Math.max(grounds, groundsIn(part));
  return grounds;
}

function groundsInside(node: Node, sent: Exclude<TreeNode, Blank>): number {
  if (sent.kind === "mixed") return strongest(shapesIn(sent), (shape) => groundsOf(node, shape));
  const { reads, gives } = traitsOf(node);
  if (gives === "constant" && reads === "value") return NOTHING;
  if ((reads === "value" || picksNext(node) || keepsOtherKeys(node)) && !isUnfilled(sent, true)) return VALUE;
  // `string` refuses `a[b]=`, which a `nullable` around it then takes for one blank.
  if (reads === "value") return policyOf(node).takesArrays ? NOTHING : BLANKS;
  if (reads !== "keys" && reads !== "items") return strongest(nextOnSameValue(node), (next) => groundsOf(next, sent));
  if (sent.kind === "group" && (node.kind === "object" || node.kind === "key"))
    return strongest(namedFieldsOf(node), ({ name, field }) => groundsOf(field, lookUp(sent, name)));
  const members =
    sent.kind === "group" ? sent.fields : ((sent.kind === "list" ? rowsOf(sent) : sent.items) ?? []).entries();
  return strongest<[string | number, FormValue]>(members, ([key, member]) => {
    if (node.kind === "tuple") return groundsOf(node.children[+key] ?? node.children.at(-1) ?? node, member);
    if (node.kind === "index") return node.parts < 0 || +key === node.parts ? groundsOf(node.inner, member) : NOTHING;
    // A list or a record can do without a blank member.
    return isBlank(member) ? NOTHING : groundsOf(node.inner ?? node.children[1] ?? node, member);
  });
}

/** The usual case, which needs no walk through the nodes: a field that the node names has text. */
export function hasFilledField(node: Node, group: Group): boolean {
  return namedFieldsOf(node).some(({ name }) => {
    const sent = lookUp(group, name);
    return typeof sent === "string" && !isUnfilled(sent);
  });
}

export function groundsOf(node: Node, given: FormValue): number {
  const sent = asSeenBy(node, given);
  if (sent instanceof Blank && sent.origin === "bare" && policyOf(node).isFlag) return BARE_NAME;
  if (sent === undefined || sent instanceof Blank || isBlank(sent))
    return isOptional(node) || (sent && policyOf(node).blank === "text") ? NOTHING : BLANKS;
  if (!isTreeNode(sent)) return isUnfilled(sent) ? NOTHING : VALUE;
  const grounds = sent.grounds?.get(node) ?? noteGrounds(node, sent, groundsInside(node, sent));
  if (grounds !== BLANKS) return grounds;
  const passesAnyway = node.kind === "catch" || (isOptional(node) && policyOf(node).mayBeLeftBlank && isUnfilled(sent));
  return passesAnyway ? NOTHING : BLANKS;
}

/** Whether it reads a value that was filled in. In a group of blanks, that is an invisible mark which `string` keeps. */
export function readsValue(node: Node, sent: FormValue): boolean {
  return groundsOf(node, sent) === VALUE;
}
