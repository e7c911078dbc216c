import { join } from "../core/failure.ts";
import { type AnyCheck, refusal } from "../core/kinds/check.ts";
import { type Allowed, defaultValue } from "../core/kinds/presence.ts";
import type { Node } from "../core/node.ts";
import { failWith } from "../core/run.ts";
import type { Guard, Parser } from "../decoders/leaf.ts";
import type { Source } from "./source.ts";
import { decode, type Emitter, giveUp, interpret, isFailed } from "./steps.ts";
import { testOf } from "./tests.ts";

/** Decodes with the inner node into `value`, and goes on with `next` unless that failed. */
function after({ inner }: Node, next: string, source: Source): string {
  return `const value = ${decode(inner, "input", source)};\nif (${isFailed("value", source)}) return value;\n${next}`;
}

export const emitMap: Emitter = (node, source) => after(node, `return ${source.ref(node.parts)}(value);`, source);

export const emitTo: Emitter = (node, source) => after(node, `return ${source.literal(node.parts)};`, source);

export const emitPipe: Emitter = (node, source) =>
  after(node, `return ${decode(node.children[0] as Node, "value", source)};`, source);

export const emitCheck: Emitter<readonly AnyCheck[]> = (node, source) => {
  const add = (failure: string) => `failure = ${source.ref(join)}(failure, ${failure});`;
  const steps = node.parts.map((check) =>
    typeof check === "function"
      ? `if ((answer = ${source.ref(check)}(value, input)) !== true) ${add(`${source.ref(refusal)}(answer)`)}`
      : `if (!${source.ref(check.test)}(value)) ${add(`${source.ref(check.fault)}(value)`)}`,
  );
  return after(
    node,
    `let failure, answer;\n${steps.join("\n")}\nif (failure !== undefined) ${giveUp(source)}\nreturn value;`,
    source,
  );
};

export const emitAllow: Emitter<Allowed> = ({ inner, parts: allowed }, source) =>
  `if ((${allowed.undefined} && input === undefined) || (${allowed.null} && input === null)) return input;
return ${decode(inner, "input", source)};`;

export const emitDefault: Emitter<unknown> = ({ inner, parts: fallback }, source) => {
  const value =
    Object(fallback) === fallback ? `${source.ref(defaultValue)}(${source.ref(fallback)})` : source.literal(fallback);
  return `return input === undefined ? ${value} : ${decode(inner, "input", source)};`;
};

export const emitGuard: Emitter<Guard> = (node, source) =>
  `return ${testOf(node, "input", source)} ? input : ${source.ref(failWith)}(run, ${source.ref(node.parts.fault)}(input));`;

export const emitParser: Emitter<Parser> = (node, source) =>
  `if (typeof input !== "string") ${interpret(node, source)}\nreturn ${source.ref(node.parts.parse)}(input, run);`;
