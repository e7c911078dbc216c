// Prints, for several kinds of input, how many times longer emu takes when there is ten times as much.

import { fromJsonSchema, structuredOutput } from "../dist/json-schema.js";
import * as emu from "../dist/node.js";
import { schemas } from "./libraries/emu.js";
import { measure } from "./timing.js";
import { workloads } from "./workloads.js";

const users = workloads.flat.inputs();

/** @type {(count: number, make: (index: number) => unknown) => unknown[]} */
const many = (count, make) => JSON.parse(JSON.stringify(Array.from({ length: count }, (_, index) => make(index))));

const cases = {
  "Array of objects": [emu.array(schemas.flat()), (count) => many(count, (n) => users[n % users.length])],
  "Recursive tree": [
    schemas.tree(),
    (count) => ({ name: "root", size: 0, children: many(count, (size) => ({ name: "leaf", size, children: [] })) }),
  ],
  Record: [emu.record(emu.string, emu.number), (count) => Object.fromEntries(many(count, (n) => [`key${n}`, n]))],
  "Query string": [
    emu.params(emu.fromKey("row", emu.list(emu.fromKey("n", emu.strToInt)))),
    (count) => many(count, (n) => `row[${n}][n]=${n}`).join("&"),
  ],
  "`unique` and `skipInvalid`": [
    emu.array(emu.object({ n: emu.number }), { skipInvalid: true }).check(emu.unique()),
    (count) => many(count, (n) => ({ n: n % 9 ? n : "" })),
  ],
  "`reverse` of an overlapping union": [
    emu.reverse(emu.array(emu.strToInt.or(emu.string))),
    (count) => many(count, (n) => (n % 2 ? n : `a${n}`)),
  ],
  "`toFormData`": [
    emu.reverse(emu.formData(emu.fromKey("row", emu.list(emu.fromKey("n", emu.strToInt))))),
    (count) => many(count, (n) => n),
  ],
  "`structuredOutput` of a record": [
    structuredOutput(emu.record(emu.string, emu.number)),
    (count) => ({ value: many(count, (value) => ({ key: `key${value}`, value })) }),
  ],
  "`fromJsonSchema`": [
    fromJsonSchema({
      items: { $ref: "#/$defs/row" },
      $defs: { row: { anyOf: [{ required: ["name"] }, { type: "null" }] } },
    }),
    (count) => many(count, (n) => users[n % users.length]),
  ],
};

const ratios = Object.entries(cases).map(([title, [decoder, make]]) => {
  const [small, large] = [make(500), make(5000)];
  const time = (input) => measure((value) => decoder.runOrThrow(value), [input], 100);
  const passes = Array.from({ length: 15 }, () => ({ small: time(small), large: time(large) }));
  const fastest = (size) => Math.min(...passes.map((pass) => pass[size]));
  return [title, fastest("large") / fastest("small")];
});
console.log(JSON.stringify(Object.fromEntries(ratios)));
