// Features that lean on the runtime's own `URL` and `FormData`.
import * as emu from "emu-decode";
import { fromJsonSchema } from "emu-decode/json-schema";
import { accepts, equal, refuses, thrownBy } from "./assert.js";

export const platform = {
  "a form is written back, with its file"() {
    const form = emu.formData(emu.object({ rows: emu.list(emu.object({ n: emu.strToInt })), photo: emu.file }));
    const written = emu.toFormData(form, { rows: [{ n: 1 }], photo: new File(["a"], "a.png", { type: "image/png" }) });
    equal([written.getAll("rows[0].n"), written.getAll("photo")[0].name], [["1"], "a.png"]);
  },

  "a query is written back, unless it would lose something"() {
    const search = emu.object({
      tags: emu.list(emu.string),
      page: emu.strToInt.default(1),
      photo: emu.file.optional(),
    });
    equal(`${emu.toParams(search, { tags: ["R&D", "é 1%"], page: 2 })}`, "tags=R%26D&tags=%C3%A9+1%25&page=2");
    for (const lost of [{ tags: ["\ud800"] }, { photo: new File(["a"], "a.png") }])
      equal(thrownBy(() => emu.toParams(search, { tags: [], page: 1, ...lost })).name, "DecodeError");
  },

  "an object of the platform is not taken for its content"() {
    const link = "https://example.org/?q=a";
    const inputs = [new URL(link), new Request(link), new Response("{}"), new Blob(["{}"]), new File(["{}"], "a.json")];
    refuses(emu.array(emu.object({ q: emu.string.optional() })), inputs, ...inputs.map((_, index) => `type ${index}`));
  },

  "url checks the host and the port"() {
    const link = emu.string.check(emu.url());
    for (const host of ["a:b@example.org:8080", "例え.jp", "192.0.2.1", "[2001:db8::1]:80", "example.org."])
      accepts(link, `https://${host}/a`, `https://${host}/a`);
    for (const host of ["a..b", "example.org:65536", "example.org:x", "192.0.2.256", "[1::2::3]", "[::1", "a@"])
      refuses(link, `https://${host}/a`, "format");
  },

  "a JSON Schema is read, with its references"() {
    const list = fromJsonSchema({ items: { $ref: "item" }, $defs: { item: { $id: "item", type: "string" } } });
    accepts(list, ["a"], ["a"]);
    equal(list.run([1]).issues[0].path, [0]);
    const $defs = { id: { $id: "https://example.org/common/id.json", type: "integer" } };
    refuses(fromJsonSchema({ $id: "https://example.org/v1/user.json", $ref: "../common/id.json", $defs }), "a", "type");
  },
};
