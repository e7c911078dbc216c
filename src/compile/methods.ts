import { refuseText } from "../decoders/leaf.ts";
import { decodeForCallback } from "../engine/memo.ts";
import { addAnswer } from "../fluent/kinds/check.ts";
import { caught, defaultValue } from "../fluent/kinds/presence.ts";
import { join } from "../issues/failure.ts";
import { isBuiltIn } from "../nodes/checks.ts";
import { failWith } from "../nodes/failed.ts";
import type { Node } from "../nodes/node.ts";
import { isPrimitive } from "../nodes/primitive.ts";
import type { Source } from "./source.ts";
import { decode, type Emitter, giveUp, interpret, isFailed, stateful } from "./steps.ts";
import { testOf } from "./tests.ts";

/** Decodes with the inner node into `value`, and goes on with `next` unless that failed. */
function after({ inner }: { inner: Node }, next: string, source: Source, isForCallback = true): string {
  const decoded =
    isForCallback && stateful.has(inner)
      ? `${source.ref(decodeForCallback)}(${source.ref(inner)}, input, run)`
      : decode(inner, "input", source);
  return `const value = ${decoded};\nif (${isFailed("value", source)}) return value;\n${next}`;
}

export const emitMap: Emitter<"map"> = (node, source) =>
  after(node, `return ${source.ref(node.parts.transform)}(value);`, source);

export const emitTo: Emitter<"to"> = (node, source) =>
  after(node, `return ${source.literal(node.parts)};`, source, false);

export const emitPipe: Emitter<"pipe"> = (node, source) =>
  `if (input === undefined) ${interpret(node, source)}
${after(node, `return ${decode(node.children[0], "value", source)};`, source)}`;

export const emitCheck: Emitter<"check"> = (node, source) => {
  const add = (failure: string) => `failure = ${source.ref(join)}(failure, ${failure});`;
  const steps = node.parts.map((check) =>
    typeof check === "function"
      ? `if ((answer = ${source.ref(check)}(value, input)) !== true) failure = ${source.ref(addAnswer)}(failure, answer);`
      : `if (!${source.ref(check.test)}(value)) ${add(`${source.ref(check.fault)}(value)`)}`,
  );
  return after(
    node,
    `let failure, answer;\n${steps.join("\n")}\nif (failure !== undefined) ${giveUp(source)}\nreturn value;`,
    source,
    !node.parts.every(isBuiltIn),
  );
};

export const emitAllow: Emitter<"allow"> = ({ inner, parts: allowed }, source) =>
  `if ((${allowed.missing} && input === undefined && (${allowed.undefined} || run.absent !== undefined)) || (${allowed.null} && input === null)) return input;
return ${decode(inner, "input", source)};`;

export const emitDefault: Emitter<"default"> = ({ inner, parts: { value, coversOutput } }, source) => {
  const fallback =
    Object(value) === value ? `${source.ref(defaultValue)}(${source.ref(value)})` : source.literal(value);
  return `if (input === undefined) return ${fallback};
const value = ${decode(inner, "input", source)};
return ${coversOutput} && value === undefined ? ${fallback} : value;`;
};

export const emitGuard: Emitter<"guard"> = (node, source) =>
  `return ${testOf(node, "input", source)} ? input : ${source.ref(failWith)}(run, ${source.ref(node.parts.fault)}(input));`;

export const emitParser: Emitter<"parser"> = (node, source) =>
  `${node.primitive ? `if (${source.ref(isPrimitive)}(${node.primitive}, input)) return input;` : ""}
if (typeof input !== "string") ${interpret(node, source)}
const value = ${source.ref(node.parts.parse)}(input, run);
return ${isFailed("value", source)} ? ${source.ref(refuseText)}(${source.ref(node.parts)}, input, run) : value;`;

/** A stateful inner node has async checks and outcomes to give up, which the kind's own function sees to. */
export const emitCatch: Emitter<"catch"> = (node, source) =>
  stateful.has(node)
    ? undefined
    : `if (input === undefined) ${interpret(node, source)}
const value = ${decode(node.inner, "input", source)};
return ${isFailed("value", source)} ? ${source.ref(caught)}(${source.ref(node)}, run) : value;`;
