import { deepStrictEqual, strictEqual } from "node:assert";
import * as emu from "emu-decode";
import { compile } from "emu-decode/compile";
import { fromJsonSchema, structuredOutput, toJsonSchema } from "emu-decode/json-schema";
import * as lite from "emu-decode/lite";
import { model } from "emu-decode/model";
import { gives, refuses, sides } from "./expect.js";

const page = lite.object({ page: emu.strToInt, note: lite.emu.string.optional() });
gives(page, { page: "1" }, { page: 1 });
strictEqual(compile(page).shape, page.shape);
gives(page, { page: "1" }, { page: 1 });

const typeOf = (schema: Record<string, unknown>) => schema.type;
deepStrictEqual(
  [
    toJsonSchema(emu.strToInt),
    toJsonSchema(emu.strToInt, { io: "output", target: "draft-07", libraryOptions: {} }),
    toJsonSchema(emu.strToInt, { view: "parameters" }),
    lite.strToInt["~standard"].jsonSchema.output({ target: "draft-07" }),
  ].map(typeOf),
  ["string", "integer", "integer", "integer"],
);
const about = toJsonSchema(emu.string.describe({ format: "f", readOnly: true, writeOnly: true, "x-order": 1 }));
deepStrictEqual([about.format, about.readOnly, about.writeOnly, about["x-order"]], ["f", true, true, 1]);

sides(structuredOutput(page))<emu.Infer<typeof page>, unknown>(true);
gives(structuredOutput(page), { page: "1", note: null }, { page: 1 });

sides(fromJsonSchema(true))<unknown, emu.InferInput<typeof emu.raw>>(true);
refuses(fromJsonSchema({ type: "integer", minimum: 1 }), 0, { code: "too_small" });
gives(fromJsonSchema({ type: "string", nullable: true }, { target: "openapi-3.0" }), null, null);

const calls: number[] = [];
class Range extends model()
  .argument("from", emu.number, {
    onChange: [(previous) => void calls.push(previous), (_, next) => void calls.push(next)],
  })
  .argument("to", emu.number, { default: ({ from }) => from + 1 })
  .option("step", emu.number, { default: ({ from, to }) => to - from })
  .build() {}
const range = new Range(1);
range.from = 0;
deepStrictEqual([range.toObject(), calls], [{ from: 0, to: 2, step: 1 }, [1, 0]]);
deepStrictEqual([Range.attributes[0]?.read, Range.attributes[0]?.write], ["public", "public"]);
