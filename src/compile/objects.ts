import { absence, decodeAbsent } from "../core/child.ts";
import { nest } from "../core/failure.ts";
import { isOptional, type Node } from "../core/node.ts";
import { failWith } from "../core/run.ts";
import type { CombineParts } from "../decoders/combine.ts";
import type { KeyParts } from "../decoders/keys.ts";
import { finishObject, needsFinishing, type ObjectParts } from "../decoders/object-kind.ts";
import { Source } from "./source.ts";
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

/** Decodes `value`, which was read from the key, in place, and notes in `has` whether the input has that key. */
function decodeField(node: Node, name: string, value: string, has: string, ifFailed: string, source: Source): string {
  const key = source.literal(name);
  return `let ${has} = true;
if (!(${presentTest(node, value, source) ?? false})) {
if (${value} === undefined && !(${key} in input)) { ${has} = false; ${value} = ${whenAbsent(node, name, source)}; }
else ${decodeChildInto(value, node, value, key, source)}
${ifFailed}
}`;
}

function presentTest(node: Node, value: string, source: Source): string | undefined {
  const test = testOf(node, value, source);
  return test && `(${test}) && ${value} !== undefined`;
}

/** Builds `output` from `v0`, `v1`, …. A key with a condition is there only if it holds. */
function buildOutput(names: readonly string[], conditions: readonly (string | undefined)[], source: Source): string {
  const keys = names.map((name) => source.literal(name));
  const entries = keys.map((key, index) => `${key}: v${index}`);
  const first = conditions.findIndex((condition) => condition !== undefined);
  if (first < 0) return `const output = { ${entries.join(", ")} };`;
  const stores = keys.map((key, index) => `if (${conditions[index] ?? true}) output[${key}] = v${index};`);
  return `let output;
if (${conditions.filter(Boolean).join(" && ")}) output = { ${entries.join(", ")} };
else { output = { ${entries.slice(0, first).join(", ")} }; ${stores.slice(first).join(" ")} }`;
}

/** A field of an object, with the names of its variables in the generated code. */
interface Slot {
  readonly node: Node;
  readonly name: string;
  readonly value: string;
  readonly has: string;
  /** Whether a test decides it. Such a field is read ahead of the others. */
  readonly isTested: boolean;
}

function read({ name, value }: Slot, source: Source): string {
  return `let ${value} = input[${source.literal(name)}];`;
}

/** Decodes the fields and returns the object. With `havePassed`, the tested ones need no second look. */
function decodeFields(node: Node<ObjectParts>, slots: readonly Slot[], havePassed: boolean, source: Source): string {
  const steps = slots.map((slot) => {
    if (slot.isTested && havePassed) return "";
    const ifFailed = collect(slot.value, source.literal(slot.name), source);
    return (
      (slot.isTested ? "" : read(slot, source)) +
      decodeField(slot.node, slot.name, slot.value, slot.has, ifFailed, source)
    );
  });
  const conditions = slots.map(({ node: child, name, value, has, isTested }) => {
    if (!stateful.has(child) && !isOptional(child)) return undefined;
    return `(${value} !== undefined || ${isTested && havePassed ? `${source.literal(name)} in input` : has})`;
  });
  const output = buildOutput(node.parts.keys, conditions, source);
  const ending = needsFinishing(node.parts)
    ? `${output}\nreturn ${source.ref(finishObject)}(${source.ref(node)}, input, output, failure, run);`
    : `if (failure !== undefined) ${giveUp(source)}\n${output}\nreturn output;`;
  return `let failure;\n${steps.join("\n")}\n${ending}`;
}

/** A failed test hands over to a second function, which leaves this one small enough for the engine to inline. */
function testAhead(node: Node<ObjectParts>, slots: readonly Slot[], source: Source): string {
  const tested = slots.filter((slot) => slot.isTested);
  if (tested.length === 0) return "";
  const tests = tested.map(({ node: child, value }) =>
    (isOptional(child) ? testOf : presentTest)(child, value, source),
  );
  const parameters = ["input", "run", ...tested.map((slot) => slot.value)].join(", ");
  const second = new Source();
  const rest = second.build(parameters, decodeFields(node, slots, false, second));
  return `${tested.map((slot) => read(slot, source)).join(" ")}
if (!((${tests.join(") && (")}))) return ${source.ref(rest)}(${parameters});`;
}

export const emitObject: Emitter<ObjectParts> = (node, source) => {
  if (node.parts.hasBuiltInKey || node.children.length > MAX_UNROLLED) return undefined;
  const slots = node.children.map((child, index): Slot => {
    const [value, has] = [`v${index}`, `has${index}`];
    return {
      node: child,
      name: node.parts.keys[index] as string,
      value,
      has,
      isTested: testOf(child, value, source) !== undefined,
    };
  });
  return `if (!${objectTest(source)}) ${interpret(node, source)}
${testAhead(node, slots, source)}
${decodeFields(node, slots, true, source)}`;
};

export const emitKey: Emitter<KeyParts> = (node, source) => {
  if (node.parts.isBuiltIn) return undefined;
  const key = source.literal(node.parts.key);
  const ifFailed = `if (${isFailed("value", source)}) return ${source.ref(failWith)}(run, ${source.ref(nest)}(failure, ${key}, run.failure));`;
  return `if (!${objectTest(source)}) ${interpret(node, source)}
const failure = undefined;
let value = input[${key}];
${decodeField(node.inner, node.parts.key, "value", "has", ifFailed, source)}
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
  const conditions = node.children.map((_, index) => `v${index} !== undefined`);
  return `${decodeAll(node, source)}\n${buildOutput(node.parts.keys, conditions, source)}\nreturn output;`;
};
