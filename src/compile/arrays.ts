import { copyBefore } from "../decoders/arrays.ts";
import { isFixed } from "../decoders/tuples.ts";
import { absence } from "../engine/child.ts";
import { failWith } from "../nodes/failed.ts";
import type { Node } from "../nodes/node.ts";
import { FIRST_FAR_INDEX } from "../support/values.ts";
import type { Source } from "./source.ts";
import { collect, decodeChildInto, type Emitter, giveUp, interpret, MAX_UNROLLED } from "./steps.ts";
import { MAX_COMPARISONS, testOf } from "./tests.ts";

/** Points and pairs come by the thousand, so a tuple whose elements tests decide is tested in the loop itself. */
function tupleTest(node: Node, source: Source): string | undefined {
  if (node.kind !== "tuple" || !isFixed(node) || node.children.length > MAX_COMPARISONS) return undefined;
  const { children } = node;
  const tests = children.map((child, index) => {
    const test = testOf(child, "element", source);
    return test && `(element = item[${index}], ${test})`;
  });
  if (tests.includes(undefined)) return undefined;
  return [`${source.ref(Array.isArray)}(item)`, `item.length === ${children.length}`, ...tests].join(" && ");
}

/** Finds the first element that fails its test, in a loop with no calls, which engines make the most of. */
function skipPassing(test: string): string {
  return `for (; index < length; index++) { const item = input[index]; let element; if (!((${test}) && item !== undefined)) break; }`;
}

/** The first element is the usual one to change, and an array that is made here learns this site's kind of elements. */
function keepValue(source: Source): string {
  const start = `index === 0 && length < ${FIRST_FAR_INDEX} ? new ${source.ref(Array)}(length) : ${source.ref(copyBefore)}(input, index)`;
  return `if (output === undefined && (typeof value === "object" ? value !== item : !${source.ref(Object.is)}(value, item))) output = ${start};
if (output !== undefined) output[index] = value;`;
}

export const emitArray: Emitter<"array"> = (node, source) => {
  const { inner } = node;
  if (node.parts.skip) return undefined;
  // An element that a test decides is never changed, so there is no output to keep.
  const test = testOf(inner, "item", source) ?? tupleTest(inner, source);
  return `if (!${source.ref(Array.isArray)}(input)) ${interpret(node, source)}
const { length } = input;
let index = 0, output, failure;
${test === undefined ? "" : skipPassing(test)}
for (; index < length; index++) {
const item = input[index];
let value;
if (item === undefined && index >= ${FIRST_FAR_INDEX} && !(index in input)) value = ${source.ref(failWith)}(run, ${source.ref(absence)}(${source.ref(inner)}, index));
else ${decodeChildInto("value", inner, "item", "index", source)}
${collect("value", "index", source)}
${test === undefined ? `else { ${keepValue(source)} }` : ""}
}
if (failure !== undefined) ${giveUp(source)}
return output === undefined ? input : output;`;
};

export const emitTuple: Emitter<"tuple"> = (node, source) => {
  const { children } = node;
  if (children.length > MAX_UNROLLED || !isFixed(node)) return undefined;
  const unchanged = ["true"];
  const steps = children.map((child, index) => {
    const [item, value] = [`item${index}`, `v${index}`];
    const test = testOf(child, item, source);
    if (test === undefined) unchanged.push(`${source.ref(Object.is)}(${value}, ${item})`);
    return `const ${item} = input[${index}]; let ${value} = ${item};
if (!(${test ?? false})) { ${decodeChildInto(value, child, item, `${index}`, source)} ${collect(value, `${index}`, source)} }`;
  });
  return `if (!${source.ref(Array.isArray)}(input) || input.length !== ${children.length}) ${interpret(node, source)}
let failure;
${steps.join("\n")}
if (failure !== undefined) ${giveUp(source)}
return ${unchanged.join(" && ")} ? input : [${children.map((_, index) => `v${index}`).join(", ")}];`;
};
