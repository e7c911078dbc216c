import { absence, decodeAbsent } from "../engine/child.ts";
import { BYTE_ORDER_MARK } from "../issues/faults.ts";
import { perNode } from "../nodes/cache.ts";
import { nodesInside } from "../nodes/create.ts";
import { failWith } from "../nodes/failed.ts";
import type { Node } from "../nodes/node.ts";
import { isOptional } from "../nodes/questions.ts";
import type { Source } from "./source.ts";
import { decode, decodeChildInto, stateful } from "./steps.ts";
import { testOf } from "./tests.ts";

/** A key that generated code has read from `input`, and the variable that holds its value, and then its output. */
export interface Slot {
  readonly node: Node;
  readonly key: string;
  readonly variable: string;
}

export function readSlot({ key, variable }: Slot, source: Source): string {
  return `let ${variable} = input[${source.literal(key)}];`;
}

/** An expression that is true if the key is there and its value passes untouched. */
export function presentTest({ node, variable }: Slot, source: Source): string | undefined {
  const test = testOf(node, variable, source);
  return test && `(${test}) && ${variable} !== undefined`;
}

/** Whether the node tells a missing key from `undefined`. */
const asksWhatIsAbsent: (node: Node) => boolean = /* @__PURE__ */ perNode(
  (node) =>
    node.kind === "catch" ||
    (node.kind === "allow" && node.parts.missing !== node.parts.undefined) ||
    (node.kind !== "object" && nodesInside(node).some(asksWhatIsAbsent)),
);

function whenAbsent({ node, key }: Slot, source: Source): string {
  const interpreted = `${source.ref(decodeAbsent)}(${source.ref(node)}, run, ${source.literal(key)}, failure, input)`;
  // Asking whether a stateful node is optional could resolve a `lazy` too soon.
  if (stateful.has(node) || asksWhatIsAbsent(node)) return interpreted;
  if (isOptional(node)) return decode(node, "undefined", source);
  return `${source.literal(BYTE_ORDER_MARK + key)} in input ? ${interpreted} : ${source.ref(failWith)}(run, ${source.ref(absence(node, key))})`;
}

/** Decodes the slot's value in place. `ifFailed` follows, unless a test passed the value. */
export function decodeSlot(slot: Slot, ifFailed: string, source: Source): string {
  const { node, variable } = slot;
  const key = source.literal(slot.key);
  return `if (!(${presentTest(slot, source) ?? false})) {
if (${variable} === undefined && !(${key} in input)) ${variable} = ${whenAbsent(slot, source)};
else ${decodeChildInto(variable, node, variable, key, source)}
${ifFailed}
}`;
}

/** A key of an output, the variable with its value, and the condition on which the key is there, if there is one. */
export type OutputEntry = readonly [key: string, variable: string, condition: string | undefined];

/** Declares `output`. An object literal is by far the cheapest way, so the usual case gets one. */
export function buildOutput(entries: readonly OutputEntry[], source: Source): string {
  const literal = (some: readonly OutputEntry[]) =>
    `{ ${some.map(([key, variable]) => `${source.literal(key)}: ${variable}`).join(", ")} }`;
  const first = entries.findIndex(([, , condition]) => condition !== undefined);
  if (first < 0) return `const output = ${literal(entries)};`;
  const stores = entries
    .slice(first)
    .map(([key, variable, condition]) => `if (${condition ?? true}) output[${source.literal(key)}] = ${variable};`);
  return `let output;
if (${entries.flatMap(([, , condition]) => condition ?? []).join(" && ")}) output = ${literal(entries)};
else { output = ${literal(entries.slice(0, first))}; ${stores.join(" ")} }`;
}
