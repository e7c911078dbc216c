import type { NodeOf } from "../nodes/node.ts";
import { buildOutput, type OutputEntry } from "./fields.ts";
import type { Source } from "./source.ts";
import { collect, decodeChildInto, type Emitter, giveUp, MAX_UNROLLED, stateful } from "./steps.ts";
import { readableTest } from "./tests.ts";

/** Runs each child on the whole input. Gives the statements, and the variables that then hold the outputs. */
function decodeAll(node: NodeOf<"mapN" | "combine">, source: Source): [statements: string, variables: string[]] {
  const { children } = node;
  const variables = children.map(() => source.variable("value"));
  const steps = children.map((child, index) => {
    const value = variables[index] as string;
    return `let ${value}; ${decodeChildInto(value, child, "input", "undefined", source)} ${collect(value, undefined, source)}`;
  });
  return [
    `${readableTest(node, source)};\nlet failure;\n${steps.join("\n")}\nif (failure !== undefined) ${giveUp(source)}`,
    variables,
  ];
}

export const emitMapN: Emitter<"mapN"> = (node, source) => {
  // The kind's own function tells the memo what the callback gets.
  if (node.children.length > MAX_UNROLLED || stateful.has(node)) return undefined;
  const [statements, variables] = decodeAll(node, source);
  return `${statements}\nreturn ${source.ref(node.parts)}(${variables.join(", ")});`;
};

export const emitCombine: Emitter<"combine"> = (node, source) => {
  if (node.parts.hasBuiltInKey || node.children.length > MAX_UNROLLED) return undefined;
  const [statements, variables] = decodeAll(node, source);
  const entries = variables.map(
    (value, index): OutputEntry => [node.parts.keys[index] as string, value, `${value} !== undefined`],
  );
  return `${statements}\n${buildOutput(entries, source)}\nreturn output;`;
};
