import { isFixed } from "../decoders/tuples.ts";
import { endCall, startRun } from "../engine/run.ts";
import { type Accepts, acceptsBy, type Runner } from "../engine/runner.ts";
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
import { type Field, fieldsOf } from "../nodes/questions.ts";
import { isFarHole } from "../support/values.ts";
import { attempt, compileNode } from "./compiler.ts";
import { Source } from "./source.ts";
import { MAX_COMPARISONS, readableTest, testOf } from "./tests.ts";

/** One function spells out this many nodes, and calls others for the rest. Engines inline far fewer by themselves. */
const MAX_SPELLED_OUT = 200;

/** The function that is being written, and how many more nodes it has room for. */
interface Writing {
  readonly source: Source;
  room: number;
}

function all(tests: readonly string[]): string {
  return `(${tests.join(" && ")})`;
}

function fieldVerdict([name, child]: Field, holder: string, writing: Writing): string {
  const { source } = writing;
  const [key, value] = [source.literal(name), source.local("value")];
  const present = verdict(child, value, writing);
  const absent = `${source.ref(takesAbsence)}(${source.ref(child)}, ${key}, run)`;
  // These refuse `undefined` and need their key, so which of the two it was makes no difference.
  if (child.kind === "object" || child.kind === "array" || (child.kind === "guard" && child.plain))
    return `(${value} = ${holder}[${key}], ${present})`;
  return `((${value} = ${holder}[${key}]) !== undefined || ${key} in ${holder} ? ${present} : ${absent})`;
}

function objectVerdict(node: NodeOf<"object">, value: string, writing: Writing): string {
  // V8 keeps one record of shapes for each variable and key, so the branches of a union must not share a variable.
  const holder = writing.source.local("object");
  const fields = fieldsOf(node).map((field) => fieldVerdict(field, holder, writing));
  return `(${holder} = ${value}, ${all([readableTest(node, writing.source, holder), ...fields])})`;
}

function tupleVerdict({ children }: NodeOf<"tuple">, value: string, writing: Writing): string {
  const item = writing.source.local("item");
  const items = children.map((child, index) => `(${item} = ${value}[${index}], ${verdict(child, item, writing)})`);
  return all([`${writing.source.ref(Array.isArray)}(${value})`, `${value}.length === ${children.length}`, ...items]);
}

function unionVerdict(node: NodeOf<"union">, value: string, writing: Writing): string | undefined {
  const [{ children }, { source }] = [node, writing];
  if (children.length > MAX_COMPARISONS || !children.slice(0, -1).every(isSimple)) return undefined;
  const inOrder = (branches: readonly Node[]) =>
    `(${branches.map((branch) => verdict(branch, value, writing)).join(" || ") || "false"})`;
  const tags = isSimple(node) ? tagDispatch(node) : null;
  if (tags?.plainKey === undefined || tags.branches.size > MAX_COMPARISONS) return inOrder(children);
  const tag = source.local("tag");
  const read = `typeof ${value} === "object" && ${value} !== null ? ${value}[${source.literal(tags.plainKey)}] : ${source.ref(node)}`;
  const cases = [...tags.branches].map(
    ([constant, branches]) => `${tag} === ${source.literal(constant)} ? ${inOrder(branches)} :`,
  );
  return `(${tag} = ${read}, ${cases.join("\n")} ${source.ref(buildTest(node, compileTest))}(${value}, run))`;
}

/** An expression for the kinds that need no loop. */
function spelledOut(node: Node, value: string, writing: Writing): string | undefined {
  const { source } = writing;
  const test = testOf(node, value, source);
  if (test !== undefined) return `(${test})`;
  if (node.children.length >= writing.room) return undefined;
  writing.room -= node.children.length + 1;
  if (node.kind === "object" && isPlainShape(node)) return objectVerdict(node, value, writing);
  if (node.kind === "tuple" && isFixed(node)) return tupleVerdict(node, value, writing);
  if (node.kind === "union") return unionVerdict(node, value, writing);
  if (node.kind !== "allow" || node.parts.missing !== node.parts.undefined) return undefined;
  return `((${node.parts.undefined} && ${value} === undefined) || (${node.parts.null} && ${value} === null) || ${verdict(node.inner, value, writing)})`;
}

/** An expression that is true if the node passes `value`. */
function verdict(node: Node, value: string, writing: Writing): string {
  return spelledOut(judgeOf(node), value, writing) ?? `${writing.source.ref(compileTest(node))}(${value}, run)`;
}

function arrayBody({ inner }: NodeOf<"array">, writing: Writing): string {
  const { source } = writing;
  return `if (!${source.ref(Array.isArray)}(input)) return false;
for (let index = 0; index < input.length; index++) {
const item = input[index];
if ((item === undefined && ${source.ref(isFarHole)}(input, index, item)) || !${verdict(inner, "item", writing)}) return false;
}
return true;`;
}

function generateTest(node: Node): Test | undefined {
  const writing = { source: new Source(), room: MAX_SPELLED_OUT };
  if (node.kind === "array" && !node.parts.skip) return writing.source.build("input, run", arrayBody(node, writing));
  const test = spelledOut(node, "input", writing);
  return test === undefined ? undefined : writing.source.build("input, run", `return ${test};`);
}

/** What `engine/verdicts.ts` makes of a node, with generated code for the common kinds. */
export const compileTest: TestOf = /* @__PURE__ */ perNode((original): Test => {
  const node = judgeOf(original);
  return attempt(() => generateTest(node)) ?? buildTest(node, compileTest, byCompiledDecoding);
});

/** What `acceptsBy` gives. Where calls share a run it is generated, so that the engine can inline this one test. */
export function compileAccepts(runner: Runner): Accepts | undefined {
  return attempt(() => {
    const test = compileTest(runner.node);
    if (!isSimple(runner.node)) return acceptsBy(test, runner);
    const source = new Source();
    const run = source.ref(startRun(runner.options));
    return source.build<Accepts>("input", `return ${source.ref(endCall)}(${run}, ${source.ref(test)}(input, ${run}));`);
  });
}

function byCompiledDecoding(node: Node): Test {
  return byDecoding(attempt(() => compileNode(node)) ?? node);
}
