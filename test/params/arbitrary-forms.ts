import * as emu from "emu-decode";
import type { Dice } from "../support/arbitrary-values.ts";

type Entry = readonly [name: string, value: string];

/** What a browser sends for a field, and the output that this stands for. */
export interface Filled {
  readonly entries: readonly Entry[];
  readonly output: unknown;
}

/** A decoder, and a person who fills in its form correctly. No two values that they type are alike. */
export interface Form {
  readonly decoder: emu.Decoder<unknown>;
  fill(name: string, dice: Dice): Filled;
}

export const CAUGHT = "caught";

const same = (value) => value;

let typed = 0;
const step = (name: string, key: string, dice: Dice) =>
  name === "" ? key : dice.below(2) ? `${name}[${key}]` : `${name}.${key}`;

/** A text field. If it has an `ifBlank`, it is left blank at times. */
function field(decoder: emu.Decoder<unknown>, ...ifBlank: [unknown?]): Form {
  return {
    decoder,
    fill(name, dice) {
      if (ifBlank.length > 0 && dice.below(2) === 0)
        return { entries: [[name, dice.pick(["", " ", "\u200b"])]], output: ifBlank[0] };
      typed++;
      return { entries: [[name, `${typed}`]], output: typed };
    },
  };
}

const I = emu.strToInt;
const FIELDS = [
  field(I),
  field(I.optional(), undefined),
  field(I.default(0), 0),
  field(I.nullable(), null),
  field(I.nullish(), null),
  field(emu.blank.to(-1).or(I), -1),
  field(emu.trimmed.pipe(I).default(0), 0),
];

const box: Form = {
  decoder: emu.checkbox,
  fill(name, dice) {
    const values = dice.pick([[], ["on"], ["0"], ["0", "1"]]);
    return { entries: values.map((value) => [name, value]), output: values.some((value) => value !== "0") };
  },
};

/** Mixes the lists. Each keeps its own order, which is all that a form's layout promises. */
function shuffled(lists: readonly (readonly Entry[])[], dice: Dice): Entry[] {
  const left = lists.filter((list) => list.length > 0).map((list) => [...list]);
  const mixed: Entry[] = [];
  while (left.length > 0) {
    const index = dice.below(left.length);
    mixed.push(left[index].shift());
    if (left[index].length === 0) left.splice(index, 1);
  }
  return mixed;
}

const mapShape = (shape, change) =>
  Object.fromEntries(Object.entries(shape).map(([key, value]) => [key, change(value, key)]));

const JOINS = [
  emu.object,
  emu.strictObject,
  (shape) => emu.combine(mapShape(shape, (decoder, key) => emu.fromKey(key, decoder))),
  (shape) => emu.mapN(emu.object(shape), (value) => value),
  (shape) => emu.lazy(() => emu.object(shape)),
  (shape) => emu.oneOf(emu.number, emu.object(shape)),
  (shape) => emu.raw.pipe(emu.object(shape)),
];

/** It starts with a text field, so a row of it always sends something. */
export function group(dice: Dice, depth: number): Form {
  const forms = { a: dice.pick(FIELDS) };
  for (const key of ["b", "constructor", "x.y"].slice(0, dice.below(4)))
    forms[key] = anyForm(dice, key === "x.y" ? 0 : depth - 1);
  return {
    decoder: dice.pick(JOINS)(mapShape(forms, (form) => form.decoder)),
    fill(name, dice) {
      const parts = mapShape(forms, (form, key) => form.fill(step(name, key, dice), dice));
      return {
        entries: shuffled(
          Object.values(parts).map((part) => part.entries),
          dice,
        ),
        output: mapShape(parts, (part) => part.output),
      };
    },
  };
}

/** Boxes under a `catch`. With none ticked they send nothing, and that is no fault. */
function caughtBoxes(dice: Dice): Form {
  const caught = dice.pick(JOINS)({ on: box.decoder, off: box.decoder }).catch(CAUGHT);
  return {
    decoder: dice.pick([caught, caught.map(same, same), caught.nullable(), emu.lazy(() => caught)]),
    fill(name, dice) {
      const { entries, output } = box.fill(step(name, "on", dice), dice);
      return { entries, output: { on: output, off: false } };
    },
  };
}

const UNIONS = [
  emu.oneOf,
  (first, second) => first.orElse(second),
  (first, second) => emu.oneOf(emu.oneOf(first, emu.object({ unsent: I })).map(same, same), second),
];

/** Two ways to answer, of which the first passes even if it is left alone. The page shows both. */
function either(dice: Dice): Form {
  const [first, alone]: [Form, (name: string) => Filled] = dice.pick([
    [field(I.nullable()), (name) => ({ entries: [[name, ""]], output: null })],
    [
      {
        decoder: emu.object({ on: box.decoder }),
        fill: (name) => ({ entries: [[`${name}[on]`, "on"]], output: { on: true } }),
      },
      () => ({ entries: [], output: { on: false } }),
    ],
  ]);
  const second = field(I);
  // A strict branch would refuse the other's field, and so never compete with it.
  const join = () => dice.pick(JOINS.filter((join) => join !== emu.strictObject));
  return {
    decoder: dice.pick(UNIONS)(join()({ first: first.decoder }), join()({ second: second.decoder })),
    fill(name, dice) {
      const [firstName, secondName] = [step(name, "first", dice), step(name, "second", dice)];
      const answer = dice.pick(["first", "second", "none"]);
      const one = answer === "first" ? first.fill(firstName, dice) : alone(firstName);
      const other: Filled =
        answer === "second" ? second.fill(secondName, dice) : { entries: [[secondName, ""]], output: undefined };
      return {
        entries: shuffled([one.entries, other.entries], dice),
        output: answer === "second" ? { second: other.output } : { first: one.output },
      };
    },
  };
}

/** Rows with gaps in their indexes, and then rows that a script added. */
function keyedRows(item: Form): Form {
  return {
    decoder: emu.list(item.decoder),
    fill(name, dice) {
      const some = (keys: string[]) => keys.filter(() => dice.below(3) === 0);
      const fill = (key: string) => item.fill(`${name}[${key}]`, dice);
      const [numbered, added] = [
        some(["0", "2", "10", "1766318400001", "9007199254740993"]).map(fill),
        some(["new_2", "new_1", "-1"]).map(fill),
      ];
      const lists = [...numbered.map((row) => row.entries), added.flatMap((row) => row.entries)];
      return { entries: shuffled(lists, dice), output: [...numbered, ...added].map((row) => row.output) };
    },
  };
}

function column(item: Form, brackets: string): Form {
  return {
    decoder: emu.list(item.decoder),
    fill(name, dice) {
      const rows = dice.some(() => item.fill(name + brackets, dice));
      return { entries: rows.flatMap((row) => row.entries), output: rows.map((row) => row.output) };
    },
  };
}

function pair(first: Form, second: Form): Form {
  return {
    decoder: emu.tuple(first.decoder, second.decoder),
    fill(name, dice) {
      const isNumbered = dice.below(2) === 0;
      const places = [first, second].map((form, index) => form.fill(`${name}[${isNumbered ? index : ""}]`, dice));
      return { entries: places.flatMap((place) => place.entries), output: places.map((place) => place.output) };
    },
  };
}

function anyForm(dice: Dice, depth: number): Form {
  const simple = [() => dice.pick(FIELDS), () => box, () => column(dice.pick(FIELDS), dice.pick(["", "[]"]))];
  const nested = [
    () => group(dice, depth),
    () => caughtBoxes(dice),
    () => either(dice),
    () => keyedRows(either(dice)),
    () => keyedRows(group(dice, depth)),
    () => keyedRows(dice.pick(FIELDS)),
    () => pair(dice.pick(FIELDS), dice.pick(FIELDS)),
  ];
  return dice.pick(depth > 0 ? [...simple, ...nested] : simple)();
}
