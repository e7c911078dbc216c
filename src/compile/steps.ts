import { placePending } from "../engine/child.ts";
import { join, nest } from "../issues/failure.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import type { Kind, Node, NodeOf } from "../nodes/node.ts";
import type { Source } from "./source.ts";
import { testOf } from "./tests.ts";

/**
 * Writes the body of a function of `(node, input, run)`, for a node whose children are compiled already.
 * Returns `undefined` to leave the node to its kind's own function.
 */
export type Emitter<K extends Kind> = (node: NodeOf<K>, source: Source, original: NodeOf<K>) => string | undefined;

/** Longer functions are not optimized by the engine, and a loop over compiled children does as well. */
export const MAX_UNROLLED = 200;

/** The compiled nodes that may recurse or queue an async check, and so need a run state of their own. */
export const stateful = new WeakSet<Node>();

export function call(node: Node, value: string, source: Source): string {
  const called = `${source.ref(node.decode)}(${source.ref(node)}, ${value}, run)`;
  // The function of an array is too long to be inlined, and empty lists are everywhere.
  return node.kind === "array" && !node.parts.skip
    ? `(${source.ref(Array.isArray)}(${value}) && ${value}.length === 0 ? ${value} : ${called})`
    : called;
}

/** An expression for the node's output, or `FAILED`. */
export function decode(node: Node, value: string, source: Source): string {
  const test = testOf(node, value, source);
  return test === undefined ? call(node, value, source) : `((${test}) ? ${value} : ${call(node, value, source)})`;
}

/**
 * Hands the input to the kind's own function, which is where every failure of the node itself is worded. The node
 * still has that function while its code is being written.
 */
export function interpret(node: Node, source: Source): string {
  return `return ${source.ref(node.decode)}(${source.ref(node)}, input, run);`;
}

export function isFailed(value: string, source: Source): string {
  return `${value} === ${source.ref(FAILED)}`;
}

/** Statements that do what `decodeChild` does, into the variable `target`. */
export function decodeChildInto(target: string, node: Node, value: string, key: string, source: Source): string {
  const assignment = `${target} = ${call(node, value, source)};`;
  if (!stateful.has(node)) return assignment;
  const place = `${source.ref(placePending)}(run, mark, ${target}, ${key}, failure);`;
  return `{ const mark = run.pending; ${assignment} if (run.pending !== mark) ${place} }`;
}

export function giveUp(source: Source): string {
  return `return ${source.ref(failWith)}(run, failure);`;
}

/** Adds a child's failure to the variable `failure`, under `key` if there is one, and stops at the cap. */
export function collect(value: string, key: string | undefined, source: Source): string {
  const grown =
    key === undefined
      ? `${source.ref(join)}(failure, run.failure)`
      : `${source.ref(nest)}(failure, ${key}, run.failure)`;
  return `if (${isFailed(value, source)}) { failure = ${grown}; if (failure.count >= run.limit) ${giveUp(source)} }`;
}
