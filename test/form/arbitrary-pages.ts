// Decoders, each with the markup that a page would draw for it and the ways in which a visitor might fill that in.
import * as emu from "emu-decode";
import type { Dice } from "../support/arbitrary-values.ts";

const { string: S, strToInt: I, list, match, object } = emu;

export interface Part {
  readonly decoder: emu.Decoder<unknown>;
  /** The attributes of its controls. With dice, as a visitor has changed them. */
  draw(field, dice?: Dice): object[];
  /** The names at which it shows errors. */
  names(field): string[];
}

const own = (field) => [field.name];

function typed(decoder, type: string | undefined, texts: string[]): Part {
  const draw = (field, dice) => {
    const attributes = field.input(type);
    return [dice && dice.below(6) > 0 ? { ...attributes, value: dice.pick(texts) } : attributes];
  };
  return { decoder, draw, names: own };
}

function chosen(decoder, type: string, choices: (string | undefined)[]): Part {
  const draw = (field, dice) => {
    const answer = dice?.pick([...choices, ...choices, null]);
    return choices.map((choice) => {
      const attributes = field.input(type, choice);
      return dice ? { ...attributes, checked: type === "radio" ? choice === answer : dice.below(2) === 0 } : attributes;
    });
  };
  return { decoder, draw, names: own };
}

function uploads(decoder, most: number): Part {
  const draw = (field, dice) => {
    const files = Array.from(
      { length: dice?.below(most + 1) ?? 0 },
      () => new File(["abc"], dice.pick(["a.png", "b.txt"])),
    );
    return [{ ...field.input("file"), files }];
  };
  return { decoder, draw, names: own };
}

const picture = emu.file.check(emu.mimeType(".png"));
const TEXT_LEAVES = [
  typed(S, undefined, ["a", " b ", '"><i>', "\u200b", ""]),
  typed(emu.trimmed.check(emu.maxLength(2)).nullable(), "text", ["a", "abc", " ", "\u200b"]),
  typed(I.check(emu.min(1)).default(1), "number", ["1", "2", "0", ""]),
  typed(emu.strToFloatIn("de").optional(), "text", ["1.234,5", "2", "1.5", ""]),
  typed(emu.strToDateIn("Europe/Berlin"), "datetime-local", [
    "2026-05-09T12:30",
    "2026-10-25T02:30:15",
    "2026-03-29T02:30",
  ]),
  typed(emu.strToDateIn("Asia/Tokyo", { locale: "de" }).optional(), "date", ["2026-05-09", ""]),
  typed(emu.strToDateIn("Asia/Tokyo", { locale: "de" }), "text", ["9.5.2026", "9.5.2026 8:15", "soon"]),
  typed(list(I, { separator: "," }), "text", ["1, 2", "3", "1,x", ""]),
];
const CHOICES = [
  chosen(emu.checkbox, "checkbox", [undefined]),
  chosen(match("on"), "checkbox", [undefined]),
  chosen(match("s", "m"), "radio", ["s", "m"]),
  chosen(match("s", "m").nullable(), "radio", ["s", "m"]),
  chosen(emu.array(match("a", "b")), "checkbox", ["a", "b"]),
  chosen(emu.flag.optional(), "radio", ["yes", "no"]),
  chosen(list(match("a", "b")), "checkbox", ["a", "b", "x"]),
  chosen(list(I).check(emu.nonEmpty()), "checkbox", ["1", "2"]),
];
const UPLOADS = [uploads(picture.optional(), 1), uploads(list(picture), 3)];

function together(decoder, parts: [string, Part][]): Part {
  return {
    decoder,
    draw: (field, dice) => parts.flatMap(([key, part]) => part.draw(field.field(key), dice)),
    names: (field) => [field.name, ...parts.flatMap(([key, part]) => part.names(field.field(key)))],
  };
}

const shapeOf = (parts: [string, Part][]) => Object.fromEntries(parts.map(([key, part]) => [key, part.decoder]));

function fields(dice: Dice, depth: number, keys: string[]): [string, Part][] {
  return keys.slice(0, 1 + dice.below(keys.length)).map((key) => [key, part(dice, depth - 1)]);
}

export function group(dice: Dice, depth: number): Part {
  const parts = fields(dice, depth, ["a", "b c", "constructor"]);
  return together(dice.pick([object, emu.strictObject])(shapeOf(parts)), parts);
}

function union(dice: Dice, depth: number): Part {
  const [card, cash] = [fields(dice, depth, ["no", "due"]), fields(dice, depth, ["tip"])];
  const decoder = emu.oneOf(
    object({ by: match("card"), ...shapeOf(card) }),
    object({ by: match("cash"), ...shapeOf(cash) }),
  );
  return together(decoder, [["by", chosen(S, "radio", ["card", "cash"])], ...card, ...cash]);
}

function rows(dice: Dice, depth: number): Part {
  const item = part(dice, depth - 1);
  const items = list(item.decoder, { skipBlank: dice.below(3) === 0 });
  return {
    decoder: dice.below(3) === 0 ? items.check(emu.unique()) : items,
    draw(field, visitor) {
      const shown = visitor
        ? [0, 2, 3, 11].filter(() => visitor.below(2)).map((key) => field.field(key))
        : field.rows();
      return shown.flatMap((row) => [row.hidden(), ...item.draw(row, visitor)]);
    },
    names: (field) => [field.name, ...field.rows().flatMap(item.names)],
  };
}

function optional(inner: Part): Part {
  return { ...inner, decoder: inner.decoder.optional() };
}

function part(dice: Dice, depth: number): Part {
  if (depth <= 0 || dice.below(3) === 0)
    return dice.pick(dice.pick([TEXT_LEAVES, TEXT_LEAVES, CHOICES, CHOICES, UPLOADS]));
  return dice.pick([group, rows, rows, union, (...args) => optional(group(...args))])(dice, depth);
}
