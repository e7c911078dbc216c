import type { Decoder } from "../fluent/decoder-types.ts";
import type { Typed } from "../fluent/types.ts";
import { typeFault } from "../issues/faults.ts";
import { nodeOf } from "../nodes/handle.ts";
import { isSet } from "../support/values.ts";
import { array } from "./arrays.ts";
import { guard } from "./leaf.ts";

const anySet: Decoder<Set<unknown>> = /* @__PURE__ */ guard("set", isSet, /* @__PURE__ */ typeFault("Set"));
const toSet = (items: unknown): Set<unknown> => new Set(items as unknown[]);
const toArray = (set: Set<unknown>): unknown[] => [...set];

/**
 * An array or a `Set` as a new `Set`, each member decoded.
 *
 * @example
 * emu.setOf(emu.strToInt).runOrThrow(["1", "2", "01"]); // => new Set([1, 2])
 */
export function setOf<Output, Input>(member: Typed<Output, Input>): Decoder<Set<Output>, Input[] | Set<Input>> {
  nodeOf(member, "the argument of setOf");
  const members = array(member as Typed);
  return members.or(anySet.map(toArray, toSet).pipe(members)).map(toSet, toArray).pipe(anySet) as never;
}
