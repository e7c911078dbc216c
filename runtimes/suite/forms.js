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

const inZone = (zone, text, instant) => accepts(emu.strToDateIn(zone), text, new Date(instant));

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
    accepts(search, new URLSearchParams(query), wanted);
    refuses(search, "page=1&page=2&rows[3][n]=x", "type page", "format rows.3.n");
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

  "a Blob is not a File"() {
    refuses(emu.file, new Blob(["a"]), "type");
  },

  async "an upload parsed from a multipart body"() {
    const { photo } = upload().runOrThrow(await received("a.png", "image/png", "12345"));
    equal([photo.name, await photo.text()], ["a.png", "12345"]);
  },

  async "an untouched file input is absent"() {
    accepts(upload(), formWith(new File([], "")), { user: { age: 36 } });
    accepts(upload(), await received("", "application/octet-stream", ""), { user: { age: 36 } });
  },

  "dates do not depend on the engine's date parser"() {
    accepts(emu.strToDate, "2025-03-04", new Date(Date.UTC(2025, 2, 4)));
    accepts(emu.strToDate, "2025-03-04 09:30+01:00", new Date(Date.UTC(2025, 2, 4, 8, 30)));
    refuses(emu.array(emu.strToDate), ["2025-02-30", "2025-03-04T09:30"], "format 0", "format 1");
    refuses(emu.strToDate, "03/04/2025", "format");
  },

  "dates in zones"() {
    inZone("Europe/Berlin", "2025-07-01T09:30", "2025-07-01T07:30:00Z");
    inZone("America/St_Johns", "2025-01-01", "2025-01-01T03:30:00Z");
    inZone("Asia/Kathmandu", "2025-01-01T05:45", "2025-01-01T00:00:00Z");
    inZone("UTC", "2025-01-01T12:00", "2025-01-01T12:00:00Z");
  },

  "a skipped hour, a repeated hour, and an offset with seconds"() {
    inZone("Europe/Berlin", "2025-03-30T02:30", "2025-03-30T01:30:00Z");
    inZone("Europe/Berlin", "2025-10-26T02:30", "2025-10-26T00:30:00Z");
    inZone("Africa/Monrovia", "1970-01-01T00:00", "1970-01-01T00:44:30Z");
  },
};
