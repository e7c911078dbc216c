import { mayTestInTurn, type Test } from "../engine/accepts.ts";
import { descend } from "../engine/recursion.ts";
import type { Run } from "../engine/run.ts";
import { copyNode } from "../nodes/create.ts";
import { branchesFor, tagsFor } from "../nodes/dispatch.ts";
import { FAILED } from "../nodes/failed.ts";
import { targetOf } from "../nodes/handle.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { attempt, compileNode } from "./compiler.ts";

// The tests that are not generated, though those inside them are.

/** How the tests of the nodes inside are made. */
export type TestOf = (node: Node) => Test;

function byDecoding(node: Node): Test {
  const compiled = attempt(() => compileNode(node)) ?? node;
  return (input, run) => compiled.decode(compiled, input, run) !== FAILED;
}

function unionTest(node: NodeOf<"union">, testOf: TestOf): Test {
  const tests = new Map<readonly Node[], Test>();
  const anyOf = (branches: readonly Node[]): Test => {
    if (!mayTestInTurn(branches)) return byDecoding(node);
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

export function buildTest(node: Node, testOf: TestOf): Test {
  if (node.kind === "union") return unionTest(node, testOf);
  if (node.kind === "lazy") return lazyTest(node, testOf);
  if (node.kind !== "allow" && node.kind !== "default") return byDecoding(node);
  const test = testOf(node.inner);
  return (input, run) =>
    input === undefined || input === null ? node.decode(node, input, run) !== FAILED : test(input, run);
}
