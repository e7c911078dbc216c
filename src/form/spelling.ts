import { readFlag } from "../decoders/booleans.ts";
import { FAILED } from "../nodes/failed.ts";
import { type LeafType, leafTraitsOf } from "../nodes/leaf-traits.ts";
import type { Parser } from "../nodes/leaves.ts";
import { policyOf } from "../params/policy.ts";
import { wallText } from "../support/calendar.ts";
import { quote } from "../support/text.ts";
import type { Place } from "./place.ts";
import type { Choice } from "./types.ts";

// A browser blanks a value that its type of input cannot hold, such as "9.5.2026" in a date input.

const DATE_LENGTHS: Readonly<Record<string, number>> = { date: 10, "datetime-local": 23 };

function parserOf({ slot }: Place, ...types: LeafType[]): Parser | undefined {
  const parsers = (slot.item ?? slot).readers.filter((node) => node.kind === "parser");
  return parsers.find((node) => types.includes(leafTraitsOf(node)?.gives as LeafType))?.parts;
}

function read(parser: Parser | undefined, text: string): unknown {
  return parser ? parser.parse(text, { failure: undefined as never }) : FAILED;
}

/** A date as `2026-05-09`, or as `2026-05-09T14:30` in the decoder's zone. */
function asDate(place: Place, type: string, text: string): string {
  if ((type === "date" ? /^\d{4}-\d\d-\d\d$/ : /^\d{4}-\d\d-\d\dT[\d:.]+$/).test(text)) return text;
  const parser = parserOf(place, "date");
  const date = read(parser, text);
  if (!(date instanceof Date)) return text;
  const wall = wallText(+date, parser?.offsetAt?.(+date) ?? 0);
  return wall.slice(0, DATE_LENGTHS[type]).replace(/(:00)?\.000$/, "");
}

function asNumber(place: Place, text: string): string {
  const parser = parserOf(place, "integer", "number");
  if (parser?.write === undefined) return text;
  // It would send 1.250 for one and a quarter, which is 1250 in German.
  if (parser.name === "strToFloat" && read(parser, "1.250") !== 1.25)
    throw new TypeError(
      `emu: ${quote(place.name)} reads a locale's numbers, which a number input does not send; use text`,
    );
  const number = read(parser, text);
  return number === FAILED ? text : `${number}`;
}

/** The text as that type of input holds it. */
export function spelledFor(place: Place, type: string | undefined, text: string): string {
  if (type === "date" || type === "datetime-local") return asDate(place, type, text);
  return type === "number" || type === "range" ? asNumber(place, text) : text;
}

/** A limit from `constraints`, which spells it for a `datetime-local` if the decoder has a zone. */
export function limitFor<Limit>(type: string | undefined, limit: Limit): Limit | string {
  return type === "date" && typeof limit === "string" ? limit.slice(0, 10) : limit;
}

/** What a radio, a box or an option sends: 1.125 is "1,125" for a decoder that reads German. */
export function textOfChoice(place: Place, choice: Choice): string {
  const write = typeof choice === "number" ? parserOf(place, "integer", "number")?.write : undefined;
  return write ? write(choice as never) : `${choice}`;
}

/** Under a list with a separator, "a, b" is two values. */
export function valuesIn({ slot }: Place, texts: readonly string[]): readonly string[] {
  const separator = slot.readers.find((node) => node.kind === "list")?.parts.separator;
  return separator ? texts.flatMap((text) => text.split(separator).map((piece) => piece.trim())) : texts;
}

/** Whether a radio, a box or an option is among the texts. To a flag, "on" and "true" are one. */
export function isChosen(place: Place, texts: readonly string[], choice: string): boolean {
  const isFlag = place.slot.nodes.some((node) => policyOf(node).isFlag) && typeof readFlag(choice) === "boolean";
  return isFlag
    ? readFlag(texts.filter(Boolean).at(-1) ?? "") === readFlag(choice)
    : valuesIn(place, texts).includes(choice);
}
