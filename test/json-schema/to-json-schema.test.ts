import * as emu from "emu-decode";
import { toJsonSchema } from "emu-decode/json-schema";
import { expect, test } from "vitest";

const page = emu.object({ size: emu.strToInt.default(20) });
const { input, output } = page["~standard"].jsonSchema;

test("describes the input in 2020-12 unless told otherwise", () => {
  expect(toJsonSchema(page)).toEqual(input({ target: "draft-2020-12" }));
  expect(toJsonSchema(page, { target: "draft-07", io: "output" })).toEqual(output({ target: "draft-07" }));
});

test.each([
  [() => toJsonSchema(page, { io: "both" }), "the option io"],
  [() => toJsonSchema(page, { target: "draft-04" }), "unknown JSON Schema target draft-04"],
  [() => toJsonSchema({}), "argument 1 of toJsonSchema must be a decoder"],
])("misuse is named: %#", (mistake, message) => {
  expect(mistake).toThrow(message);
});
