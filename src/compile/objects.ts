import { finishObject } from "../decoders/object-kind.ts";
import { nest } from "../issues/failure.ts";
import { failWith } from "../nodes/failed.ts";
import type { NodeOf } from "../nodes/node.ts";
import { isOptional, needsFinishing } from "../nodes/questions.ts";
import { buildOutput, decodeSlot, type OutputEntry, presentTest, readSlot, type Slot } from "./fields.ts";
import { Source } from "./source.ts";
import { collect, type Emitter, giveUp, interpret, isFailed, MAX_UNROLLED, stateful } from "./steps.ts";
import { readableTest, testOf } from "./tests.ts";

// An object becomes two functions. The first reads and tests the fields that a test decides, and stays small enough
// for the engine to inline. If a test fails, it hands the values that it has read to the second, which finds the faults.

function slotsOf({ children, parts }: NodeOf<"object">, source: Source): Slot[] {
  return children.map((node, index) => ({
    node,
    key: parts.keys[index] as string,
    variable: source.variable("value"),
  }));
}

function testedAmong(slots: readonly Slot[], source: Source): Slot[] {
  return slots.filter(({ node, variable }) => testOf(node, variable, source) !== undefined);
}

function decodeField(slot: Slot, source: Source): string {
  return decodeSlot(slot, collect(slot.variable, source.literal(slot.key), source), source);
}

/** Runs the `steps` that decode the fields, and returns the object or its failure. */
function finish(node: NodeOf<"object">, slots: readonly Slot[], steps: readonly string[], source: Source): string {
  const entries = slots.map(({ node: child, key, variable }): OutputEntry => {
    const mayLack = stateful.has(child) || isOptional(child);
    return [key, variable, mayLack ? `(${variable} !== undefined || ${source.literal(key)} in input)` : undefined];
  });
  const output = buildOutput(entries, source);
  const ending = needsFinishing(node.parts)
    ? `${output}\nreturn ${source.ref(finishObject)}(${source.ref(node)}, input, output, failure, run);`
    : `if (failure !== undefined) ${giveUp(source)}\n${output}\nreturn output;`;
  return `let failure;\n${steps.join("\n")}\n${ending}`;
}

/** The second function. After the input and the run, it takes the values of the tested fields, in their order. */
function compileAfterFailedTest(node: NodeOf<"object">): unknown {
  const source = new Source();
  const slots = slotsOf(node, source);
  const given = testedAmong(slots, source);
  const steps = slots.map((slot) => (given.includes(slot) ? "" : readSlot(slot, source)) + decodeField(slot, source));
  return source.build(
    ["input", "run", ...given.map((slot) => slot.variable)].join(", "),
    finish(node, slots, steps, source),
  );
}

function testAhead(node: NodeOf<"object">, tested: readonly Slot[], source: Source): string {
  if (tested.length === 0) return "";
  const tests = tested.map((slot) =>
    isOptional(slot.node) ? testOf(slot.node, slot.variable, source) : presentTest(slot, source),
  );
  const values = tested.map((slot) => slot.variable).join(", ");
  return `${tested.map((slot) => readSlot(slot, source)).join(" ")}
if (!((${tests.join(") && (")}))) return ${source.ref(compileAfterFailedTest(node))}(input, run, ${values});`;
}

export const emitObject: Emitter<"object"> = (node, source) => {
  if (node.parts.hasBuiltInKey || node.children.length > MAX_UNROLLED) return undefined;
  // The kind's own function tells the memo what the rules get.
  if (node.parts.rules.length > 0 && stateful.has(node)) return undefined;
  const slots = slotsOf(node, source);
  const tested = testedAmong(slots, source);
  const steps = slots
    .filter((slot) => !tested.includes(slot))
    .map((slot) => readSlot(slot, source) + decodeField(slot, source));
  return `if (!${readableTest(node, source)}) ${interpret(node, source)}
${testAhead(node, tested, source)}
${finish(node, slots, steps, source)}`;
};

export const emitKey: Emitter<"key"> = (node, source) => {
  if (node.parts.isBuiltIn) return undefined;
  const slot = { node: node.inner, key: node.parts.key, variable: "value" };
  const placed = `${source.ref(nest)}(undefined, ${source.literal(slot.key)}, run.failure)`;
  return `if (!${readableTest(node, source)}) ${interpret(node, source)}
const failure = undefined;
${readSlot(slot, source)}
${decodeSlot(slot, `if (${isFailed("value", source)}) return ${source.ref(failWith)}(run, ${placed});`, source)}
return value;`;
};
