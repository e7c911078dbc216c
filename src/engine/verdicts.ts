import { perNode } from "../nodes/cache.ts";
import { copyNode, nodesInside } from "../nodes/create.ts";
import { branchesFor, tagsFor } from "../nodes/dispatch.ts";
import { targetOf } from "../nodes/handle.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { passes } from "../nodes/plain.ts";
import { expectsOrder, fieldsOf, needsFinishing } from "../nodes/questions.ts";
import { FAILED } from "../nodes/trial.ts";
import type { Fields } from "../support/values.ts";
import { isFarHole } from "../support/values.ts";
import { decodeAbsent, isReadable } from "./child.ts";
import { descend } from "./recursion.ts";
import type { Run } from "./run.ts";

// `accepts` needs no output and no issue, so the common kinds are read as plain tests. A test stops at the first fault,
// where `run` would read on and might meet input that is too deep. So a failed test is final, unless the node is simple.

export type Test = (input: unknown, run: Run) => boolean;

/** How the tests of the nodes inside are made. */
export type TestOf = (node: Node) => Test;

export function byDecoding(node: Node): Test {
  return (input, run) => node.decode(node, input, run) !== FAILED;
}

/** The node whose verdict is this one's, and whose output nothing reads. */
export function judgeOf(node: Node): Node {
  const { kind } = node;
  return kind === "map" || kind === "to" || kind === "mapError" ? judgeOf(node.inner) : node;
}

/** Whether a test of each key is all that an object asks. */
export function isPlainShape({ parts }: NodeOf<"object">): boolean {
  return !needsFinishing(parts) && !parts.hasBuiltInKey;
}

/** Whether the node can neither end a run nor queue a check, so that another may be tried after its test. */
export const isSimple: (node: Node) => boolean = /* @__PURE__ */ perNode(
  (node) =>
    /^(guard|parser|match|object|key|array|union|check|allow|default|map|to|mapError)$/.test(node.kind) &&
    nodesInside(node).every(isSimple),
);

export function takesAbsence(node: Node, key: string, run: Run): boolean {
  return (node.kind === "allow" && node.parts.missing) || decodeAbsent(node, run, key, undefined) !== FAILED;
}

function objectTest(node: NodeOf<"object">, testOf: TestOf): Test {
  const fields = fieldsOf(node).map(([key, child]) => ({ key, child, plain: child.plain, test: testOf(child) }));
  const holds = (
    { key, child, plain, test }: (typeof fields)[number],
    value: unknown,
    input: Fields,
    run: Run,
  ): boolean =>
    passes(plain, value) || (value !== undefined || key in input ? test(value, run) : takesAbsence(child, key, run));
  return (input, run) => {
    if (!isReadable(node, input, run)) return false;
    let index = 0;
    if (expectsOrder(node.parts)) {
      for (const key in input) {
        const field = fields[index++];
        if (field?.key !== key) {
          node.parts.detours++;
          index--;
          break;
        }
        if (!holds(field, input[key], input, run)) return false;
      }
    }
    for (let field = fields[index]; field !== undefined; field = fields[++index])
      if (!holds(field, input[field.key], input, run)) return false;
    return true;
  };
}

function arrayTest(node: NodeOf<"array">, testOf: TestOf): Test {
  const [{ plain }, test] = [node.inner, testOf(node.inner)];
  return (input, run) => {
    if (!Array.isArray(input)) return false;
    for (let index = 0; index < input.length; index++) {
      const item = input[index];
      if (!passes(plain, item) && (isFarHole(input, index, item) || !test(item, run))) return false;
    }
    return true;
  };
}

function unionTest(node: NodeOf<"union">, testOf: TestOf, decoding: TestOf): Test {
  const tests = new Map<readonly Node[], Test>();
  const anyOf = (branches: readonly Node[]): Test => {
    if (!branches.slice(0, -1).every(isSimple)) return decoding(node);
    const each = branches.map(testOf);
    return each.length === 1 ? (each[0] as Test) : (input, run) => each.some((test) => test(input, run));
  };
  return (input, run) => {
    const branches = branchesFor(node, input, tagsFor(node, input));
    return ((tests.get(branches) ?? tests.set(branches, anyOf(branches)).get(branches)) as Test)(input, run);
  };
}

/** Steps go through the engine, which counts depth and remembers outcomes. The stand-in keeps them apart from outputs. */
function lazyTest(node: NodeOf<"lazy">, testOf: TestOf): Test {
  let standIn: Node | undefined;
  return (input, run) => {
    standIn ??= standInFor(targetOf(node), testOf);
    return descend(standIn, standIn, input, run) !== FAILED;
  };
}

const standIns = /* @__PURE__ */ new WeakMap<Test, Node>();

function standInFor(target: Node, testOf: TestOf): Node {
  const test = testOf(target);
  const decode = (_node: Node, input: unknown, run: Run): unknown => test(input, run) || FAILED;
  if (!standIns.has(test)) standIns.set(test, copyNode(target, { decode }));
  return standIns.get(test) as Node;
}

/** `decoding` gives the verdict where no test will do. */
export function buildTest(original: Node, testOf: TestOf, decoding: TestOf = byDecoding): Test {
  const node = judgeOf(original);
  if (node.kind === "guard") return node.parts.test;
  if (node.kind === "match") return node.parts.has;
  if (node.kind === "object" && isPlainShape(node)) return objectTest(node, testOf);
  if (node.kind === "array" && !node.parts.skip) return arrayTest(node, testOf);
  if (node.kind === "union") return unionTest(node, testOf, decoding);
  if (node.kind === "lazy") return lazyTest(node, testOf);
  if (node.kind !== "allow" && node.kind !== "default") return decoding(node);
  const [test, whole] = [testOf(node.inner), byDecoding(node)];
  return (input, run) => (input === undefined || input === null ? whole : test)(input, run);
}

export const interpretedTest: TestOf = /* @__PURE__ */ perNode((node) => buildTest(node, interpretedTest));
