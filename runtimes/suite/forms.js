import * as emu from "emu-decode";
import { accepts, equal, refuses } from "./assert.js";

const upload = () =>
  emu.formData(
    emu.object({
      user: emu.object({ age: emu.strToInt }),
      photo: emu.file.check(emu.maxSize(5), emu.mimeType("image/*")).optional(),
    }),
  );

function formWith(photo) {
  const form = new FormData();
  form.append("user[age]", "36");
  form.append("photo", photo);
  return form;
}

/** The form that this runtime parses from a multipart body, as a server receives it. */
function received(filename, type, content) {
  const part = (headers, body) => `--edge\r\nContent-Disposition: form-data; ${headers}\r\n\r\n${body}\r\n`;
  const photo = part(`name="photo"; filename="${filename}"\r\nContent-Type: ${type}`, content);
  const headers = { "content-type": "multipart/form-data; boundary=edge" };
  return new Response(`${part('name="user[age]"', "36")}${photo}--edge--\r\n`, { headers }).formData();
}

export const forms = {
  "params nests a query string and URLSearchParams alike"() {
    const search = emu.params(
      emu.object({
        page: emu.strToInt.default(1),
        tag: emu.list(emu.string),
        rows: emu.list(emu.object({ n: emu.strToInt })),
        ok: emu.checkbox,
      }),
    );
    const query = "?page=&tag=caf%C3%A9+noir&tag=%ZZ&rows[999999999][n]=2&rows[0].n=1&ok=0&ok=on";
    const wanted = { page: 1, tag: ["café noir", "%ZZ"], rows: [{ n: 1 }, { n: 2 }], ok: true };
    accepts(search, query, wanted);
    accepts(search, new URLSearchParams(query.replace("%ZZ", "%25ZZ")), wanted);
    refuses(search, "page=1&page=2&rows[3][n]=x", "type page", "format rows.3.n");
  },

  "params reads each of the platform's carriers, and does not fall back on a default"() {
    const search = emu.params(emu.object({ page: emu.strToInt.default(1), q: emu.string.optional() }));
    const form = new FormData();
    form.append("page", 2);
    const changed = new URL("https://example.org/?page=7");
    changed.searchParams.set("page", "2");
    const queries = ["page=2", "page=2&q", { page: 2 }].map((query) => new URLSearchParams(query));
    const links = [new URL("https://example.org/a?page=2#top"), new URL("shop://list?page=2"), changed];
    for (const input of [form, new Headers({ Page: "2" }), ...queries, ...links]) accepts(search, input, { page: 2 });
    accepts(search, new URL("https://example.org/#/a?page=2"), { page: 1 });
    refuses(emu.array(search), [new Response("page=2"), new Blob(["page=2"])], "type 0", "type 1");
  },

  "a malformed escape is read as the URL standard has it"() {
    const q = emu.params(emu.fromKey("q", emu.string));
    accepts(q, "q=100%", "100%");
    accepts(q, "q=%C3%A9+%E9%F0%9F%A6!%", "é \ufffd\ufffd!%");
    accepts(q, "q=a\ud800🦤", "a\ufffd🦤");
    accepts(q, new URL("https://example.org/?q=1=100%"), "1=100%");
  },

  "params changes no prototype"() {
    emu.params(emu.raw).run("__proto__[polluted]=1&constructor[prototype][polluted]=1");
    equal("polluted" in {}, false);
  },

  "FormData with a File"() {
    const photo = new File(["12345"], "a.png", { type: "image/png" });
    accepts(upload(), formWith(photo), { user: { age: 36 }, photo });
    refuses(upload(), formWith(new File(["123456"], "a.txt", { type: "text/plain" })), "too_big photo", "format photo");
    refuses(upload(), formWith("a.png"), "type photo");
  },

  "an untouched file input is absent"() {
    accepts(upload(), formWith(new File([], "")), { user: { age: 36 } });
  },

  "a Blob is not a File"() {
    refuses(emu.file, new Blob(["a"]), "type");
  },

  "dates do not depend on the engine's date parser"() {
    accepts(emu.strToDate, "2025-03-04", new Date(Date.UTC(2025, 2, 4)));
    accepts(emu.strToDate, "2025-03-04 09:30+01:00", new Date(Date.UTC(2025, 2, 4, 8, 30)));
    refuses(emu.array(emu.strToDate), ["2025-02-30", "2025-03-04T09:30"], "format 0", "format 1");
    refuses(emu.strToDate, "03/04/2025", "format");
  },
};

/** Cases for a runtime that can receive a form. */
export const multipart = {
  async "an upload parsed from a multipart body"() {
    const { photo } = upload().runOrThrow(await received("a.png", "image/png", "12345"));
    equal([photo.name, await photo.text()], ["a.png", "12345"]);
  },

  async "an untouched file input is absent from a multipart body"() {
    accepts(upload(), await received("", "application/octet-stream", ""), { user: { age: 36 } });
  },
};
