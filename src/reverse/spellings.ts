import { FAILED } from "../nodes/failed.ts";
import { leafTraitsOf } from "../nodes/leaf-traits.ts";
import type { Parser } from "../nodes/leaves.ts";
import type { Node } from "../nodes/node.ts";
import { nodesOnSameValue } from "../nodes/same-value.ts";
import { wallText } from "../support/calendar.ts";
import { timeOf } from "../support/values.ts";
import { isSame } from "./difference.ts";
import { readBack, readOtherwise } from "./proof.ts";
import { mapped } from "./steps.ts";

// A parser reads many texts as one value, and the first step of a pipe may take only some of them.

const WIDTHS = /* @__PURE__ */ Array.from({ length: 20 }, (_, index) => index + 1);

function dateSpellings(date: Date, { offsetAt, write }: Parser): string[] {
  const time = timeOf(date);
  const offset = offsetAt?.(time) ?? 0;
  const [wall, utc] = [wallText(time, offset), wallText(time, 0)];
  const suffix = (offset < 0 ? "-" : "+") + wallText(Math.abs(offset), 0).slice(11, 16);
  const day = wall.slice(0, 10);
  const days = [day, day.replace(/-/g, "/"), ...(write ? [write(date as never)] : [])];
  // To the minute, the second and the millisecond.
  const times = [16, 19, 23].flatMap((end) => [
    wall.slice(0, end),
    `${utc.slice(0, end)}Z`,
    wall.slice(0, end) + suffix,
    ...days.map((text) => `${text} ${wall.slice(11, end)}`),
  ]);
  return [...days, ...times];
}

function numberSpellings(value: number | bigint): string[] {
  const fixed = typeof value === "number" ? WIDTHS.map((width) => value.toFixed(width)) : [];
  const padded = WIDTHS.map((width) => `${value}`.replace(/\d+/, (digits) => digits.padStart(width, "0")));
  return [...padded, `+${value}`, ...fixed, ...fixed.map((text) => text.replace(".", ","))];
}

/** Texts that the parser may read as it reads this one. */
export function spellingsOf(text: string, parser: Parser): string[] {
  const value = parser.parse(text, { failure: readOtherwise });
  if (typeof value === "number" || typeof value === "bigint") return numberSpellings(value);
  if (value instanceof Date) return dateSpellings(value, parser);
  if (typeof value !== "boolean") return [];
  const words = value ? ["1", "yes", "on", "true"] : ["0", "no", "off", "false"];
  return [...words, ...words.map((word) => word.toUpperCase())];
}

/** The parsers that get the node's input, and make something other than text of it. */
export function parsersOf(reader: Node): Parser[] {
  return [...nodesOnSameValue(reader)].flatMap((node) =>
    node.kind === "parser" && leafTraitsOf(node)?.gives !== "string" ? [node.parts] : [],
  );
}

/**
 * Follows `writer`, the way back from `reader`. Where `taker` refuses its text, looks for another that `reader` reads
 * alike: `2026-05-09` for `2026-05-09T00:00`, or `01234` for `1234`.
 */
export function respelled(writer: Node, reader: Node, taker: Node): Node {
  const parsers = parsersOf(reader);
  if (parsers.length === 0) return writer;
  const isTaken = (text: string) => readBack(taker, text) !== FAILED;
  return mapped(writer, (text: unknown) => {
    if (typeof text !== "string" || isTaken(text)) return text;
    const value = readBack(reader, text);
    const fits = (other: string) => isSame(readBack(reader, other), value) && isTaken(other);
    return parsers.flatMap((parser) => spellingsOf(text, parser)).find(fits) ?? text;
  });
}
