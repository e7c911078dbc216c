import { tryBranch } from "../engine/memo.ts";
import type { Pending } from "../engine/pending.ts";
import type { Run } from "../engine/run.ts";
import { unionFailure } from "../fluent/kinds/union-report.ts";
import { isFatal } from "../issues/failure.ts";
import { notAnObject } from "../issues/faults.ts";
import { hasSoughtTag, tagDispatch, valueDispatch } from "../nodes/dispatch.ts";
import { type FAILED, failWith } from "../nodes/failed.ts";
import type { BranchTable, Node, NodeOf, TagDispatch } from "../nodes/node.ts";
import { isObject } from "../support/values.ts";
import type { Source } from "./source.ts";
import { call, type Emitter, interpret, isFailed, stateful } from "./steps.ts";
import { MAX_COMPARISONS, objectTest, testOf } from "./tests.ts";

/** What `tryInOrder` makes of a failure of the only branch that was worth a try. `pending` is what that branch left. */
function concede(
  branch: Node,
  input: unknown,
  run: Run,
  tags: TagDispatch | null,
  pending: Pending | undefined,
): typeof FAILED {
  const attempt = { earlier: undefined, branch, failure: run.failure, pending };
  if (tags === null) return failWith(run, unionFailure(attempt, input));
  return failWith(run, isObject(input) ? tags.failure(tags, attempt, input, run) : notAnObject(input));
}

/** Returns the branch's output. Once the branch has lost, `ifLost` finds in `left` the async checks that it queued. */
function attempt(branch: Node, source: Source, ifLost = ""): string {
  const [output, left] = stateful.has(branch)
    ? [`${source.ref(tryBranch)}(${source.ref(branch)}, input, run)`, "run.dropped"]
    : [call(branch, "input", source), "run.pending"];
  return `{ const value = ${output};
if (!(${isFailed("value", source)}) || ${source.ref(isFatal)}(run.failure)) return value;
const left = ${left}; ${ifLost} }`;
}

/** Jumps to the branch that alone can take `subject`, and leaves all other input to the interpreter. */
function jump(node: Node, subject: string, table: BranchTable, tags: TagDispatch | null, source: Source): string {
  const cases = (table.size > MAX_COMPARISONS ? [] : [...table]).map(([constant, [branch, ...others]]) => {
    if (branch === undefined || others.length > 0) return "";
    const lost = `return ${source.ref(concede)}(${source.ref(branch)}, input, run, ${source.literal(tags)}, left);`;
    return `case ${source.literal(constant)}: ${attempt(branch, source, lost)}`;
  });
  return `switch (${subject}) {\n${cases.join("\n")}\n}\n${interpret(node, source)}`;
}

/** A branch that a test decides is asked for its failure only after all have lost. */
function inOrder({ children }: NodeOf<"union">, source: Source): string {
  const steps: string[] = [];
  const reports: string[] = [];
  for (const [index, branch] of children.entries()) {
    const test = testOf(branch, "input", source);
    steps.push(test ? `if (${test}) return input;` : `${attempt(branch, source)} const failure${index} = run.failure;`);
    const failure = test ? `(${call(branch, "input", source)}, run.failure)` : `failure${index}`;
    reports.push(`attempts = { earlier: attempts, branch: ${source.ref(branch)}, failure: ${failure} };`);
  }
  return `${steps.join("\n")}\nlet attempts;\n${reports.join("\n")}
return ${source.ref(failWith)}(run, ${source.ref(unionFailure)}(attempts, input));`;
}

function tagOfInput(tags: TagDispatch, source: Source): string {
  const { directKey } = tags;
  return directKey === undefined
    ? `${source.ref(tags.read)}(${source.ref(tags)}, input)`
    : `input[${source.literal(directKey)}]`;
}

export const emitUnion: Emitter<"union"> = (node, source, original) => {
  if (node.children.length > MAX_COMPARISONS) return undefined;
  const values = valueDispatch(node);
  if (values !== null) return jump(node, "input", values, null, source);
  // The search for a tag resolves `lazy` branches, which must not happen sooner than it would in the interpreter.
  const tags = !stateful.has(node) || hasSoughtTag(original) ? tagDispatch(node) : undefined;
  if (tags === null) return inOrder(node, source);
  if (tags && tags.directKey !== undefined && node.children.every((branch) => branch.kind === "object")) {
    // Each branch makes sure of an object itself, before any callback, and at a site that sees only its own shape.
    const tag = `typeof input === "object" && input !== null ? input[${source.literal(tags.directKey)}] : input`;
    return jump(node, tag, tags.branches, tags, source);
  }
  const forObjects =
    tags === undefined ? interpret(node, source) : jump(node, tagOfInput(tags, source), tags.branches, tags, source);
  return `if (${objectTest(`${source.ref(isObject)}(input)`, source)}) { ${forObjects} }\n${inOrder(node, source)}`;
};
