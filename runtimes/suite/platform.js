// Features that lean on the runtime's own `Intl`, `URL` and `FormData`.
import * as emu from "emu-decode";
import { fromJsonSchema } from "emu-decode/json-schema";
import { messages } from "emu-decode/locales/pl";
import { accepts, equal } from "./assert.js";

export const platform = {
  "a form is written back, with its file"() {
    const form = emu.formData(emu.object({ rows: emu.list(emu.object({ n: emu.strToInt })), photo: emu.file }));
    const written = emu.toFormData(form, { rows: [{ n: 1 }], photo: new File(["a"], "a.png", { type: "image/png" }) });
    equal([written.get("rows[0].n"), written.get("photo").name], ["1", "a.png"]);
  },

  "numbers, dates and plurals follow a locale"() {
    accepts(emu.strToFloatIn("de"), "1.234,5", 1234.5);
    equal(
      emu.strToDateIn("UTC", { locale: "en-GB" }).runOrThrow("03/04/2025").toISOString(),
      "2025-04-03T00:00:00.000Z",
    );
    equal(emu.string.check(emu.minLength(5)).run("", { messages }).issues[0].message, "Wpisz co najmniej 5 znaków.");
  },

  "a JSON Schema is read, with its references"() {
    const list = fromJsonSchema({ items: { $ref: "item" }, $defs: { item: { $id: "item", type: "string" } } });
    accepts(list, ["a"], ["a"]);
    equal(list.run([1]).issues[0].path, [0]);
  },
};
