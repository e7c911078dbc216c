import { LEVEL } from "../engine/depth.ts";
import {
  type Compiled,
  type DecoderState,
  type StandardResult,
  type Validate,
  validatorOf,
} from "../engine/execute.ts";
import { descend } from "../engine/recursion.ts";
import { putBack, type Run, type SpareRun, takeRun } from "../engine/run.ts";
import { report } from "../issues/report.ts";
import { perNode } from "../nodes/cache.ts";
import { copyNode, mapInside, nodesInside } from "../nodes/create.ts";
import { targetOf } from "../nodes/handle.ts";
import type { Kind, Node, NodeOf } from "../nodes/node.ts";
import { usesRunState } from "../nodes/questions.ts";
import { isStackOverflow } from "../support/stack.ts";
import { emitArray, emitTuple } from "./arrays.ts";
import { emitCombine, emitMapN } from "./joins.ts";
import {
  emitAllow,
  emitCatch,
  emitCheck,
  emitDefault,
  emitGuard,
  emitMap,
  emitParser,
  emitPipe,
  emitTo,
} from "./methods.ts";
import { emitKey, emitObject } from "./objects.ts";
import { Source } from "./source.ts";
import { decode, type Emitter, isFailed, stateful } from "./steps.ts";
import { MAX_COMPARISONS } from "./tests.ts";
import { emitUnion } from "./unions.ts";

/** A callback may build a new decoder for each level of the input, and most of those are used once. */
const ENTRIES_BEFORE_COMPILING = 16;

/** A generated function can take far more of the stack than the interpreter, so that one takes over from here on. */
const COMPILED_LEVELS = 24;

/** Gives `undefined` while the node is not yet worth compiling. */
function compiledOnceUsed(node: Node, entries: number): Node | undefined {
  if (compiledNodes.has(node) || entries < ENTRIES_BEFORE_COMPILING) return compiledNodes.get(node);
  return attempt(() => compileNode(node)) ?? node;
}

/** Stands in for a branch of a large union until that is used, so that no one run pays for compiling them all. */
function compileOnUse(branch: Node): Node {
  let entries = 0;
  const decode = (_node: Node, input: unknown, run: Run): unknown => {
    const compiled = compiledOnceUsed(branch, entries++);
    if (compiled) Object.assign(standIn, compiled);
    return (compiled ?? branch).decode(compiled ?? branch, input, run);
  };
  const standIn: Node = copyNode(branch, { decode });
  if (isStateful(branch)) stateful.add(standIn);
  return standIn;
}

/** The target is compiled once the input leads to it, which also keeps cycles out of `compileNode`. */
const emitLazy: Emitter<"lazy"> = (node, source) => {
  const link: { compiled: Node | undefined } = { compiled: undefined };
  let entries = 0;
  const resolve = (): Node => {
    const target = targetOf(node);
    link.compiled = compiledOnceUsed(target, entries++);
    return link.compiled ?? target;
  };
  return `const compiled = ${source.ref(link)}.compiled ?? ${source.ref(resolve)}();
const { target } = ${source.ref(node.parts)};
return ${source.ref(descend)}(target, run.lazyDepth < ${COMPILED_LEVELS * LEVEL} ? compiled : target, input, run);`;
};

/** A kind without an emitter keeps its own function, which then calls compiled children. */
const EMITTERS: { readonly [K in Kind]: Emitter<K> | undefined } = {
  guard: emitGuard,
  parser: emitParser,
  match: undefined,
  succeed: undefined,
  fail: undefined,
  custom: undefined,
  from: undefined,
  lazy: emitLazy,
  object: emitObject,
  key: emitKey,
  record: undefined,
  mapOf: undefined,
  array: emitArray,
  tuple: emitTuple,
  index: undefined,
  union: emitUnion,
  mapN: emitMapN,
  combine: emitCombine,
  allOf: undefined,
  pipe: emitPipe,
  andThen: undefined,
  orElse: undefined,
  assign: undefined,
  map: emitMap,
  mapResult: undefined,
  to: emitTo,
  mapError: undefined,
  check: emitCheck,
  checkAsync: undefined,
  allow: emitAllow,
  default: emitDefault,
  catch: emitCatch,
  json: undefined,
  params: undefined,
  list: undefined,
  checkbox: undefined,
  adapter: undefined,
};

function emit<K extends Kind>(node: NodeOf<K>, source: Source, original: NodeOf<K>): string | undefined {
  return EMITTERS[node.kind]?.(node, source, original);
}

const isStateful: (node: Node) => boolean = /* @__PURE__ */ perNode(
  (node) => usesRunState(node) || nodesInside(node).some(isStateful),
);

const compiledNodes = new WeakMap<Node, Node>();

/** A copy of the node, and of all nodes inside it, that decodes with generated code. */
export function compileNode(node: Node): Node {
  let copy = compiledNodes.get(node);
  if (copy !== undefined) return copy;
  copy = mapInside(node, node.kind === "union" && node.children.length > MAX_COMPARISONS ? compileOnUse : compileNode);
  if (isStateful(node)) stateful.add(copy);
  const source = new Source();
  const body = emit(copy, source, node);
  if (body !== undefined) copy.decode = source.build("node, input, run", body);
  compiledNodes.set(node, copy);
  return copy;
}

/** For a decoder that can neither recurse nor wait. */
function compileValidate(root: Node, state: DecoderState): Validate {
  const { options } = state;
  const spare: SpareRun = { options, run: undefined };
  const refuse = (run: Run): StandardResult => {
    const { failure, limit } = run;
    putBack(spare, run);
    return { issues: report(failure, limit, options?.messages) };
  };
  const source = new Source();
  const body = `if (call !== undefined && call?.libraryOptions !== undefined) return ${source.ref(validatorOf(state))}(input, call);
const run = ${source.ref(takeRun)}(${source.ref(spare)});
const value = ${decode(root, "input", source)};
if (${isFailed("value", source)}) return ${source.ref(refuse)}(run);
${source.ref(putBack)}(${source.ref(spare)}, run);
return { value };`;
  return source.build("input, call", body);
}

let isAllowed: boolean | undefined;

function canGenerateCode(): boolean {
  try {
    isAllowed ??= new Source().build<() => boolean>("", "return true;")();
  } catch (error) {
    if (error instanceof RangeError) return false;
    isAllowed = false;
  }
  return isAllowed;
}

/**
 * A decoder stays with the interpreter if it is too deep or too large for the engine, or if the host has stopped
 * allowing code generation, as workerd does after start-up. Any other error is a bug of ours.
 */
export function attempt<T>(compile: () => T): T | undefined {
  try {
    return canGenerateCode() ? compile() : undefined;
  } catch (error) {
    if (Object(error).name === "EvalError") isAllowed = false;
    else if (!(error instanceof RangeError || isStackOverflow(error))) throw error;
    return undefined;
  }
}

export function compileDecoder(state: DecoderState): Compiled | undefined {
  return attempt(() => {
    const root = compileNode(state.node);
    return { root, validate: stateful.has(root) ? undefined : compileValidate(root, state) };
  });
}
