import { isFixed } from "../decoders/tuples.ts";
import {
  buildTest,
  byDecoding,
  isPlainShape,
  isSimple,
  judgeOf,
  type Test,
  type TestOf,
  takesAbsence,
} from "../engine/verdicts.ts";
import { perNode } from "../nodes/cache.ts";
import { tagDispatch } from "../nodes/dispatch.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { fieldsOf } from "../nodes/questions.ts";
import { isFarHole } from "../support/values.ts";
import { attempt, compileNode } from "./compiler.ts";
import { Source } from "./source.ts";
import { MAX_UNROLLED } from "./steps.ts";
import { MAX_COMPARISONS, readableTest, testOf } from "./tests.ts";

/** Writes an expression that is true if the node passes `value`. */
type Check = (node: Node, value: string) => string;

function objectBody(node: NodeOf<"object">, check: Check, source: Source): string {
  const fields = fieldsOf(node).map(([name, child]) => {
    const key = source.literal(name);
    const ifAbsent =
      child.kind === "allow" && child.parts.missing
        ? "true"
        : `${source.ref(takesAbsence)}(${source.ref(child)}, ${key}, run)`;
    return `if (!((value = input[${key}]) !== undefined || ${key} in input ? ${check(child, "value")} : ${ifAbsent})) return false;`;
  });
  return `if (!${readableTest(node, source)}) return false;\nlet value;\n${fields.join("\n")}\nreturn true;`;
}

function arrayBody({ inner }: NodeOf<"array">, check: Check, source: Source): string {
  return `if (!${source.ref(Array.isArray)}(input)) return false;
for (let index = 0; index < input.length; index++) {
const item = input[index];
if ((item === undefined && ${source.ref(isFarHole)}(input, index, item)) || !${check(inner, "item")}) return false;
}
return true;`;
}

function tupleBody({ children }: NodeOf<"tuple">, check: Check, source: Source): string {
  const items = children.map((child, index) => `(item = input[${index}], ${check(child, "item")})`);
  return `let item;\nreturn ${[`${source.ref(Array.isArray)}(input)`, `input.length === ${children.length}`, ...items].join(" && ")};`;
}

function unionBody(node: NodeOf<"union">, check: Check, source: Source): string | undefined {
  const { children } = node;
  if (children.length > MAX_COMPARISONS || !children.slice(0, -1).every(isSimple)) return undefined;
  const inOrder = (branches: readonly Node[]) =>
    branches.map((branch) => check(branch, "input")).join(" || ") || "false";
  const tags = isSimple(node) ? tagDispatch(node) : null;
  if (tags?.plainKey === undefined || tags.branches.size > MAX_COMPARISONS) return `return ${inOrder(children)};`;
  const cases = [...tags.branches].map(
    ([tag, branches]) => `case ${source.literal(tag)}: return ${inOrder(branches)};`,
  );
  return `if (typeof input === "object" && input !== null) switch (input[${source.literal(tags.plainKey)}]) {\n${cases.join("\n")}\n}
return ${source.ref(buildTest(node, compileTest))}(input, run);`;
}

function bodyOf(node: Node, source: Source): string | undefined {
  const check: Check = (child, value) =>
    `(${testOf(judgeOf(child), value, source) ?? `${source.ref(compileTest(child))}(${value}, run)`})`;
  if (testOf(node, "input", source) !== undefined) return `return ${check(node, "input")};`;
  if (node.children.length > MAX_UNROLLED) return undefined;
  if (node.kind === "object" && isPlainShape(node)) return objectBody(node, check, source);
  if (node.kind === "array" && !node.parts.skip) return arrayBody(node, check, source);
  if (node.kind === "tuple" && isFixed(node)) return tupleBody(node, check, source);
  if (node.kind === "union") return unionBody(node, check, source);
  if (node.kind !== "allow" || node.parts.missing !== node.parts.undefined) return undefined;
  return `return (${node.parts.undefined} && input === undefined) || (${node.parts.null} && input === null) || ${check(node.inner, "input")};`;
}

/** What `engine/verdicts.ts` makes of a node, with generated code for the common kinds. */
export const compileTest: TestOf = /* @__PURE__ */ perNode((original): Test => {
  const [node, source] = [judgeOf(original), new Source()];
  const test = attempt(() => {
    const body = bodyOf(node, source);
    return body === undefined ? undefined : source.build<Test>("input, run", body);
  });
  return test ?? buildTest(node, compileTest, byCompiledDecoding);
});

function byCompiledDecoding(node: Node): Test {
  return byDecoding(attempt(() => compileNode(node)) ?? node);
}
