import { absence, decodeAbsent } from "../core/child.ts";
import { nest } from "../core/failure.ts";
import { isOptional, type Node } from "../core/node.ts";
import { failWith } from "../core/run.ts";
import type { CombineParts } from "../decoders/combine.ts";
import type { KeyParts } from "../decoders/keys.ts";
import { finishObject, type ObjectParts } from "../decoders/object-kind.ts";
import type { Source } from "./source.ts";
import {
  collect,
  decode,
  decodeChildInto,
  type Emitter,
  giveUp,
  interpret,
  isFailed,
  MAX_UNROLLED,
  stateful,
} from "./steps.ts";
import { objectTest, testOf } from "./tests.ts";

function whenAbsent(node: Node, key: string, source: Source): string {
  // Asking whether a stateful node is optional could resolve a `lazy` too soon.
  if (stateful.has(node))
    return `${source.ref(decodeAbsent)}(${source.ref(node)}, run, ${source.literal(key)}, failure)`;
  if (isOptional(node)) return decode(node, "undefined", source);
  return `${source.ref(failWith)}(run, ${source.ref(absence(node, key))})`;
}

/** Reads one key into `value`, and whether the input has it into `has`. `ifFailed` follows each step that can fail. */
function readField(node: Node, name: string, value: string, has: string, ifFailed: string, source: Source): string {
  const key = source.literal(name);
  return `let ${value} = input[${key}], ${has} = true;
if (${value} === undefined && !(${key} in input)) { ${has} = false; ${value} = ${whenAbsent(node, name, source)}; ${ifFailed} }
else if (!(${testOf(node, value, source) ?? false})) { ${decodeChildInto(value, node, value, key, source)} ${ifFailed} }`;
}

/** Builds `output` from `v0`, `v1`, …. A key with a condition is there only if it holds. */
function buildOutput(keys: readonly string[], conditions: readonly (string | undefined)[]): string {
  const literal = (count: number) =>
    `{ ${keys
      .slice(0, count)
      .map((key, index) => `${key}: v${index}`)
      .join(", ")} }`;
  const first = conditions.findIndex((condition) => condition !== undefined);
  if (first < 0) return `const output = ${literal(keys.length)};`;
  const rest = keys.map((key, index) => `if (${conditions[index] ?? true}) output[${key}] = v${index};`).slice(first);
  return `let output;
if (${conditions.filter(Boolean).join(" && ")}) output = ${literal(keys.length)};
else { output = ${literal(first)}; ${rest.join(" ")} }`;
}

export const emitObject: Emitter<ObjectParts> = (node, source) => {
  const { children, parts } = node;
  if (parts.hasBuiltInKey || children.length > MAX_UNROLLED) return undefined;
  const keys = parts.keys.map((key) => source.literal(key));
  const reads = children.map((child, index) => {
    const key = keys[index] as string;
    return readField(
      child,
      parts.keys[index] as string,
      `v${index}`,
      `has${index}`,
      collect(`v${index}`, key, source),
      source,
    );
  });
  const conditions = children.map((child, index) =>
    stateful.has(child) || isOptional(child) ? `(has${index} || v${index} !== undefined)` : undefined,
  );
  const output = buildOutput(keys, conditions);
  const ending =
    parts.rules.length > 0 || parts.unknownKeys
      ? `${output}\nreturn ${source.ref(finishObject)}(${source.ref(node)}, input, output, failure, run);`
      : `if (failure !== undefined) ${giveUp(source)}\n${output}\nreturn output;`;
  return `if (!${objectTest(source)}) ${interpret(node, source)}\nlet failure;\n${reads.join("\n")}\n${ending}`;
};

export const emitKey: Emitter<KeyParts> = (node, source) => {
  if (node.parts.isBuiltIn) return undefined;
  const key = source.literal(node.parts.key);
  const ifFailed = `if (${isFailed("value", source)}) return ${source.ref(failWith)}(run, ${source.ref(nest)}(failure, ${key}, run.failure));`;
  return `if (!${objectTest(source)}) ${interpret(node, source)}
const failure = undefined;
${readField(node.inner, node.parts.key, "value", "has", ifFailed, source)}
return value;`;
};

/** Runs each child on the whole input, into `v0`, `v1`, …. */
function decodeAll({ children }: Node, source: Source): string {
  const steps = children.map(
    (child, index) =>
      `let v${index}; ${decodeChildInto(`v${index}`, child, "input", "undefined", source)} ${collect(`v${index}`, undefined, source)}`,
  );
  return `let failure;\n${steps.join("\n")}\nif (failure !== undefined) ${giveUp(source)}`;
}

export const emitMapN: Emitter = (node, source) => {
  if (node.children.length > MAX_UNROLLED) return undefined;
  return `${decodeAll(node, source)}\nreturn ${source.ref(node.parts)}(${node.children.map((_, index) => `v${index}`).join(", ")});`;
};

export const emitCombine: Emitter<CombineParts> = (node, source) => {
  if (node.parts.hasBuiltInKey || node.children.length > MAX_UNROLLED) return undefined;
  const keys = node.parts.keys.map((key) => source.literal(key));
  return `${decodeAll(node, source)}\n${buildOutput(
    keys,
    keys.map((_, index) => `v${index} !== undefined`),
  )}\nreturn output;`;
};
