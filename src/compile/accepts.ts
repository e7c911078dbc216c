import { isFixed } from "../decoders/tuples.ts";
import { asksOnlyForKeys, isSimple, mayTestInTurn, type Test, withoutOutputSteps } from "../engine/accepts.ts";
import { decodeAbsent } from "../engine/child.ts";
import { type Accepts, acceptsBy, type DecoderState } from "../engine/execute.ts";
import { putBack, type Run, type SpareRun, takeRun } from "../engine/run.ts";
import { perNode } from "../nodes/cache.ts";
import { tagDispatch } from "../nodes/dispatch.ts";
import { FAILED } from "../nodes/failed.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { type Field, fieldsOf } from "../nodes/questions.ts";
import { isFarHole } from "../support/values.ts";
import { attempt } from "./compiler.ts";
import { Source } from "./source.ts";
import { buildTest, type TestOf } from "./test-steps.ts";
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

function takesAbsence(node: Node, key: string, run: Run): boolean {
  return (node.kind === "allow" && node.parts.missing) || decodeAbsent(node, run, key, undefined) !== FAILED;
}

function fieldTest([name, child]: Field, holder: string, writing: Writing): string {
  const { source } = writing;
  const [key, value] = [source.literal(name), source.local("value")];
  const present = testExpression(child, value, writing);
  const absent = `${source.ref(takesAbsence)}(${source.ref(child)}, ${key}, run)`;
  // These refuse `undefined` and need their key, so which of the two it was makes no difference.
  if (child.kind === "object" || child.kind === "array" || (child.kind === "guard" && child.primitive))
    return `(${value} = ${holder}[${key}], ${present})`;
  return `((${value} = ${holder}[${key}]) !== undefined || ${key} in ${holder} ? ${present} : ${absent})`;
}

function objectTest(node: NodeOf<"object">, value: string, writing: Writing): string {
  // V8 keeps one record of shapes for each variable and key, so the branches of a union must not share a variable.
  const holder = writing.source.local("object");
  const fields = fieldsOf(node).map((field) => fieldTest(field, holder, writing));
  return `(${holder} = ${value}, ${all([readableTest(node, writing.source, holder), ...fields])})`;
}

function tupleTest({ children }: NodeOf<"tuple">, value: string, writing: Writing): string {
  const item = writing.source.local("item");
  const items = children.map(
    (child, index) => `(${item} = ${value}[${index}], ${testExpression(child, item, writing)})`,
  );
  return all([`${writing.source.ref(Array.isArray)}(${value})`, `${value}.length === ${children.length}`, ...items]);
}

function unionTest(node: NodeOf<"union">, value: string, writing: Writing): string | undefined {
  const [{ children }, { source }] = [node, writing];
  if (children.length > MAX_COMPARISONS || !mayTestInTurn(children)) return undefined;
  const inOrder = (branches: readonly Node[]) =>
    `(${branches.map((branch) => testExpression(branch, value, writing)).join(" || ") || "false"})`;
  const tags = isSimple(node) ? tagDispatch(node) : null;
  if (tags?.directKey === undefined || tags.branches.size > MAX_COMPARISONS) return inOrder(children);
  const tag = source.local("tag");
  const read = `typeof ${value} === "object" && ${value} !== null ? ${value}[${source.literal(tags.directKey)}] : ${source.ref(node)}`;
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
  if (node.kind === "object" && asksOnlyForKeys(node)) return objectTest(node, value, writing);
  if (node.kind === "tuple" && isFixed(node)) return tupleTest(node, value, writing);
  if (node.kind === "union") return unionTest(node, value, writing);
  if (node.kind !== "allow" || node.parts.missing !== node.parts.undefined) return undefined;
  return `((${node.parts.undefined} && ${value} === undefined) || (${node.parts.null} && ${value} === null) || ${testExpression(node.inner, value, writing)})`;
}

/** An expression that is true if the node passes `value`. */
function testExpression(node: Node, value: string, writing: Writing): string {
  return (
    spelledOut(withoutOutputSteps(node), value, writing) ?? `${writing.source.ref(compileTest(node))}(${value}, run)`
  );
}

function arrayBody({ inner }: NodeOf<"array">, writing: Writing): string {
  const { source } = writing;
  return `if (!${source.ref(Array.isArray)}(input)) return false;
for (let index = 0; index < input.length; index++) {
const item = input[index];
if ((item === undefined && ${source.ref(isFarHole)}(input, index, item)) || !${testExpression(inner, "item", writing)}) return false;
}
return true;`;
}

function generateTest(node: Node): Test | undefined {
  const writing = { source: new Source(), room: MAX_SPELLED_OUT };
  if (node.kind === "array" && !node.parts.skip) return writing.source.build("input, run", arrayBody(node, writing));
  const test = spelledOut(node, "input", writing);
  return test === undefined ? undefined : writing.source.build("input, run", `return ${test};`);
}

/** The test of a node, with generated code for the common kinds. */
export const compileTest: TestOf = /* @__PURE__ */ perNode((original): Test => {
  const node = withoutOutputSteps(original);
  return attempt(() => generateTest(node)) ?? buildTest(node, compileTest);
});

/** What `acceptsBy` gives. For a simple decoder it is generated, so that the engine can inline this one test. */
export function compileAccepts(state: DecoderState): Accepts | undefined {
  return attempt(() => {
    const test = compileTest(state.node);
    if (!isSimple(state.node)) return acceptsBy(test, state);
    const source = new Source();
    const spare = source.ref({ options: state.options, run: undefined } satisfies SpareRun);
    const body = `const run = ${source.ref(takeRun)}(${spare});
const passes = ${source.ref(test)}(input, run);
${source.ref(putBack)}(${spare}, run);
return passes;`;
    return source.build<Accepts>("input", body);
  });
}
