import { createNode, type Decode, type Node } from "../core/node.ts";
import { enter, isStackOverflow, leave } from "../core/recursion.ts";
import { report } from "../core/report.ts";
import { startRun } from "../core/run.ts";
import type { Compiler, Validate, Verdict } from "../core/runner.ts";
import { type Lazy, targetOf } from "../decoders/lazy.ts";
import { emitArray, emitTuple } from "./arrays.ts";
import { emitAllow, emitCheck, emitDefault, emitGuard, emitMap, emitParser, emitPipe, emitTo } from "./methods.ts";
import { emitCombine, emitKey, emitMapN, emitObject } from "./objects.ts";
import { Source } from "./source.ts";
import { decode, type Emitter, isFailed, stateful } from "./steps.ts";
import { emitUnion } from "./unions.ts";

/** A callback may build a new decoder for each level of the input, and most of those are used once. */
const ENTRIES_BEFORE_COMPILING = 16;

/** The target is compiled once the input leads to it, which also keeps cycles out of `compileNode`. */
const emitLazy: Emitter<Lazy> = (node, source) => {
  const link: { compiled: Node | undefined } = { compiled: undefined };
  let entries = 0;
  const resolve = (): Node => {
    const target = targetOf(node);
    if (!compiledNodes.has(target) && entries++ < ENTRIES_BEFORE_COMPILING) return target;
    link.compiled = attempt(() => compileNode(target)) ?? target;
    return link.compiled;
  };
  return `const compiled = ${source.ref(link)}.compiled ?? ${source.ref(resolve)}();
const { target, weight } = ${source.ref(node.parts)};
const { pending, descents } = run;
const shortcut = ${source.ref(enter)}(target, input, run, weight);
if (shortcut !== run) return shortcut;
return ${source.ref(leave)}(target, input, run, weight, pending, descents, compiled.decode(compiled, input, run));`;
};

/** A kind that is not here keeps its own function, which then calls compiled children. */
const EMITTERS = new Map<string, Emitter>([
  ["object", emitObject],
  ["key", emitKey],
  ["mapN", emitMapN],
  ["combine", emitCombine],
  ["array", emitArray],
  ["tuple", emitTuple],
  ["union", emitUnion],
  ["lazy", emitLazy],
  ["map", emitMap],
  ["to", emitTo],
  ["pipe", emitPipe],
  ["check", emitCheck],
  ["allow", emitAllow],
  ["default", emitDefault],
  ["guard", emitGuard],
  ["parser", emitParser],
]);

function usesRunState({ kind: { name }, children }: Node): boolean {
  const picksAtRunTime = (name === "andThen" || name === "orElse" || name === "assign") && children.length === 0;
  return picksAtRunTime || name === "lazy" || name === "checkAsync";
}

const compiledNodes = new WeakMap<Node, Node>();

/** A copy of the node, and of all nodes inside it, that decodes with generated code. */
function compileNode(node: Node): Node {
  let copy = compiledNodes.get(node);
  if (copy !== undefined) return copy;
  copy = createNode(
    node.kind,
    node.parts,
    node.inner && compileNode(node.inner),
    node.children.map(compileNode),
    node.plain,
  );
  if (usesRunState(copy) || [copy.inner, ...copy.children].some((child) => stateful.has(child))) stateful.add(copy);
  const source = new Source();
  const body = EMITTERS.get(node.kind.name)?.(copy as Node<never>, source, node);
  if (body !== undefined) copy.decode = source.build<Decode>("node, input, run", body);
  compiledNodes.set(node, copy);
  return copy;
}

/** Nothing but the latest failure is written to the state of such a run, so all calls can share one. */
function compileValidate(root: Node, { options }: Node, general: Validate): Validate {
  const run = startRun(options);
  const refuse = (): Verdict => {
    const { failure } = run;
    run.failure = undefined as never; // It may hold on to the input.
    return { issues: report(failure, run.limit, options) };
  };
  const source = new Source();
  const body = `if (call !== undefined && call?.libraryOptions !== undefined) return ${source.ref(general)}(input, call);
const run = ${source.ref(run)};
const value = ${decode(root, "input", source)};
return ${isFailed("value", source)} ? ${source.ref(refuse)}() : { value };`;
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

/** A decoder too deep or too large for the engine stays with the interpreter. Any other error is a bug of ours. */
function attempt<T>(compile: () => T): T | undefined {
  try {
    return compile();
  } catch (error) {
    if (error instanceof RangeError || isStackOverflow(error)) return undefined;
    throw error;
  }
}

export const compile: Compiler = (node, general) => {
  if (!canGenerateCode()) return undefined;
  return attempt(() => {
    const root = compileNode(node);
    return { root, validate: stateful.has(root) ? undefined : compileValidate(root, node, general) };
  });
};
