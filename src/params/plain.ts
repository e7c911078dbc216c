import { type Failure, nest } from "../issues/failure.ts";
import { type Fields, type Key, setForeignKey } from "../support/values.ts";
import { conflict, lostOrder } from "./faults.ts";
import { rowsOf } from "./rows.ts";
import { Blank, Group, List, Part, Repeats, type Sent, type Shapes, shapesIn } from "./tree.ts";

/** The plain value of a part, and the first thing in it that has none, such as a conflict. */
interface Settled {
  readonly value: unknown;
  readonly fault: Failure | undefined;
}

/** Each part is settled once: several callbacks, at several levels, may ask for it. */
const known = /* @__PURE__ */ new WeakMap<Part, Settled>();

function settleEntries(entries: Iterable<[Key, Sent]>, into: Fields | unknown[]): Settled {
  let first: Failure | undefined;
  for (const [key, sent] of entries) {
    const { value, fault } = settled(sent);
    first ??= fault && nest(undefined, key, fault);
    if (value === undefined) continue;
    if (Array.isArray(into)) into.push(value);
    else setForeignKey(into, key, value);
  }
  return { value: into, fault: first };
}

function settlePart(part: Part): Settled {
  if (part instanceof Group) return settleEntries(part.fields, {});
  if (part instanceof List) {
    const rows = rowsOf(part);
    return rows ? settleEntries(rows.entries(), []) : { value: [], fault: lostOrder };
  }
  if (part instanceof Repeats) {
    const values = part.items.map(plainOf).filter((value) => value !== undefined);
    return { value: values.length > 1 ? values : values[0], fault: undefined };
  }
  const [shape, other] = shapesIn(part as Shapes);
  return other === undefined ? settled(shape) : { value: plainOf(shape), fault: conflict };
}

export function settled(sent: Sent): Settled {
  if (!(sent instanceof Part)) return { value: sent, fault: undefined };
  if (sent instanceof Blank) return { value: sent.isKept ? sent.text : undefined, fault: undefined };
  const result = known.get(sent) ?? settlePart(sent);
  known.set(sent, result);
  return result;
}

/** What `raw`, callbacks and foreign schemas get: ordinary arrays and objects, without the blanks. */
export function plainOf(sent: Sent): unknown {
  return sent instanceof Part ? settled(sent).value : sent;
}
