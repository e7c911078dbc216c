import { matching } from "../decoders/constants.ts";
import { ok } from "../decoders/custom.ts";
import { guard } from "../decoders/leaf.ts";
import { bigint, boolean, date, integer, number, string } from "../decoders/primitives.ts";
import { decodeTo } from "../fluent/kinds/transform.ts";
import type { Typed } from "../fluent/types.ts";
import { typeFault } from "../issues/faults.ts";
import { createNode } from "../nodes/create.ts";
import { FAILED } from "../nodes/failed.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { Parser, ParserName } from "../nodes/leaves.ts";
import type { Node } from "../nodes/node.ts";
import { isoText, wallText } from "../support/calendar.ts";
import { deepCopy, isReference, timeOf } from "../support/values.ts";
import { DEAD_ENDS } from "./dead-ends.ts";
import { isSame } from "./difference.ts";
import { irreversible, readOtherwise, tryOn } from "./proof.ts";
import { sampleOf } from "./questions.ts";
import { mapped, refused, written } from "./steps.ts";
import type { Reverser, Style } from "./walk.ts";

const FIRST_INSTANT = -62_167_219_200_000;
const LAST_INSTANT = 253_402_300_799_999;

const farDate = /* @__PURE__ */ irreversible("its year is not one of four digits");
const negativeZero = /* @__PURE__ */ irreversible("a whole number has no text for -0");

function writeNumber(value: number): string {
  return Object.is(value, -0) ? "-0" : `${value}`;
}

function readsAs({ parse }: Parser, text: string, value: unknown): boolean {
  return isSame(parse(text, { failure: readOtherwise }), value);
}

/** As `date` and `datetime-local` inputs hold it. */
function dateFieldText({ offsetAt }: Parser, time: number): string {
  return offsetAt ? wallText(time, offsetAt(time)).replace(/(:00)?\.000$/, "") : isoText(time).slice(0, 10);
}

/** For a parser that has no text for some values of its type. */
function provenText(type: Node, parts: Parser, write: (value: never) => string | undefined, cause: string): Node {
  const refusal = refused(irreversible(cause));
  return written(type, (value) => {
    const text = write(value);
    return text !== undefined && readsAs(parts, text, value) ? ok(text) : refusal;
  });
}

const node = (decoder: Typed): Node => nodeOf(decoder, "a leaf");

type Writer = (parts: Parser, style: Style) => Node;

const integerText: Writer = ({ write }) =>
  written(node(integer), (value: number) =>
    Object.is(value, -0) ? refused(negativeZero) : ok(write ? write(value as never) : `${value}`),
  );
const numberText: Writer = ({ write }) => mapped(node(number), write ?? writeNumber);
const bigintText: Writer = (parts) => provenText(node(bigint), parts, String, "it has too many digits");
const booleanText: Writer = () => mapped(node(boolean), String);
const dateText: Writer = (parts, { isText }) =>
  written(node(date), (value: Date) => {
    const local = parts.write?.(value as never);
    if (local !== undefined && readsAs(parts, local, value)) return ok(local);
    const time = timeOf(value);
    const isFar = time < FIRST_INSTANT || time > LAST_INSTANT;
    // In a repeated hour only the instant is exact. Late on 9999-12-31 in New York, only the time on the wall has a text.
    const field = isText || isFar ? dateFieldText(parts, time) : undefined;
    if (field !== undefined && readsAs(parts, field, value)) return ok(field);
    return isFar ? refused(farDate) : ok(isoText(time));
  });

function itselfOr(type: Typed, text: Writer): Writer {
  return (parts, style) => (style.isText ? text(parts, style) : node(type));
}

function cleanText(cause: string): Writer {
  return (parts) => provenText(node(string), parts, String, cause);
}

function writers(): Record<ParserName, Writer> {
  return {
    strToInt: integerText,
    strToFloat: numberText,
    strToBigInt: bigintText,
    strToBool: booleanText,
    flag: booleanText,
    strToDate: dateText,
    asNumber: itselfOr(number, numberText),
    asInteger: itselfOr(integer, integerText),
    asBigInt: itselfOr(bigint, bigintText),
    asBoolean: itselfOr(boolean, booleanText),
    asDate: itselfOr(date, dateText),
    asString: () => node(string),
    trimmed: cleanText("the spaces around it would be lost"),
    lowerCased: cleanText("its capital letters, or the spaces around it, would be lost"),
    upperCased: cleanText("its small letters, or the spaces around it, would be lost"),
    multiline: cleanText("its carriage returns would be lost"),
    blank: () => constantFor(undefined, ""),
    symbol(parts) {
      const anySymbol = node(guard("instanceOf", (value) => typeof value === "symbol", typeFault("symbol")));
      return provenText(anySymbol, parts, Symbol.keyFor, "it is not from Symbol.for");
    },
  };
}

export function writerOf(parser: Parser, style: Style): Node {
  return writers()[parser.name](parser, style);
}

export const reverseParser: Reverser<"parser"> = ({ parts }, { style }) => writerOf(parts, style);

/** Takes the one value to the one input. */
export function constantFor(value: unknown, input: unknown): Node {
  const only = node(matching([value]));
  return isReference(input) ? mapped(only, () => deepCopy(input)) : createNode("to", decodeTo, input, only);
}

export const reverseTo: Reverser<"to"> = ({ inner, parts: value }, walk) => {
  const sample = sampleOf(inner);
  if (sample === undefined || tryOn(inner, sample.input) === FAILED) return walk.stop(...DEAD_ENDS.to);
  return constantFor(value, sample.input);
};

export const reverseCheckbox: Reverser<"checkbox"> = () =>
  mapped(node(boolean), (isTicked) => (isTicked ? "on" : "off"));
