import { type Failure, nest } from "../issues/failure.ts";
import { type Fields, type Key, setForeignKey } from "../support/values.ts";
import { conflict, lostOrder } from "./faults.ts";
import { rowsOf } from "./rows.ts";
import { type FormValue, isTreeNode, shapesIn, type TreeNode } from "./tree.ts";

/** A tree as ordinary data, and the first thing in it that data cannot hold, such as `a=1&a[b]=2`. */
interface Converted {
  readonly value: unknown;
  readonly fault?: Failure | undefined;
}

/** Each is converted once: several callbacks, at several levels, may ask for it. */
const known = /* @__PURE__ */ new WeakMap<TreeNode, Converted>();

function convertEntries(entries: Iterable<[Key, FormValue]>, into: Fields | unknown[]): Converted {
  let first: Failure | undefined;
  for (const [key, sent] of entries) {
    const { value, fault } = convert(sent);
    first ??= fault && nest(undefined, key, fault);
    if (value === undefined) continue;
    if (Array.isArray(into)) into.push(value);
    else setForeignKey(into, key, value);
  }
  return { value: into, fault: first };
}

function convertAnew(sent: TreeNode): Converted {
  switch (sent.kind) {
    case "blank":
      return { value: sent.isKept ? sent.text : undefined };
    case "group":
      return convertEntries(sent.fields, {});
    case "list": {
      const rows = rowsOf(sent);
      return rows ? convertEntries(rows.entries(), []) : { value: [], fault: lostOrder };
    }
    case "repeated": {
      const values = sent.items.map(toData).filter((value) => value !== undefined);
      return { value: values.length > 1 ? values : values[0] };
    }
    case "mixed": {
      const [shape, other] = shapesIn(sent);
      return other === undefined ? convert(shape) : { value: toData(shape), fault: conflict };
    }
  }
}

export function convert(sent: unknown): Converted {
  if (!isTreeNode(sent)) return { value: sent };
  const result = known.get(sent) ?? convertAnew(sent);
  known.set(sent, result);
  return result;
}

/** What `raw`, callbacks and foreign schemas get: `{ a: ["1"] }` for the tree of `a[]=1&a[]=&b=`. */
export function toData(sent: unknown): unknown {
  return isTreeNode(sent) ? convert(sent).value : sent;
}
