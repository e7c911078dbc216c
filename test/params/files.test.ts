import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";
import { honoRecord, post, toFormData } from "./carriers.ts";

const upload = (type, content = "abc") => new File([content], "a.bin", { type });
const profile = emu.formData(emu.object({ photo: emu.file.optional(), scans: emu.list(emu.file) }));

describe("file", () => {
  test("gives the very file", () => {
    const file = upload("image/png");
    expect(emu.file.runOrThrow(file)).toBe(file);
  });

  test.each([
    ["a.png", "a string"],
    [null, "null"],
    [new Blob(["a"]), "a Blob"],
    [{ name: "a", size: 1, type: "" }, "an object"],
  ])("refuses %o", (input, got) => {
    expect(messagesOf(emu.file, input)).toEqual([`expected a file, got ${got}`]);
  });

  test("takes a Blob with a name, as Bun's files are", () => {
    expect(emu.file.run(Object.assign(new Blob(["a"]), { name: "a.txt" })).ok).toBe(true);
  });

  test("takes a proxy that only passes instanceof, as SvelteKit's uploads do", () => {
    const posing = () => new Proxy(new (class {})(), { getPrototypeOf: () => File.prototype });
    const photo = Object.assign(posing(), { name: "a.png", size: 3, type: "image/png" });
    expect(emu.file.check(emu.maxSize(3), emu.mimeType("image/*")).runOrThrow(photo)).toBe(photo);
    expect(profile.runOrThrow({ photo }).photo).toBe(photo);
    const untouched = Object.assign(posing(), { name: "", size: 0, type: "" });
    expect(profile.runOrThrow({ photo: untouched })).toStrictEqual({ scans: [] });
  });

  test("arrives through multipart and through Hono", async () => {
    const form = toFormData([
      ["photo", upload("image/png")],
      ["scans", upload("image/png", "one")],
      ["scans", upload("image/png", "two")],
    ]);
    for (const input of [form, await post(form).formData(), await honoRecord("form", post(form))]) {
      const { photo, scans } = profile.runOrThrow(input);
      expect(await Promise.all([photo, ...scans].map((file) => file.text()))).toEqual(["abc", "one", "two"]);
    }
  });
});

describe("an untouched file input", () => {
  test("is absent as a browser sends it", async () => {
    const part = (name) =>
      `--x\r\nContent-Disposition: form-data; name="${name}"; filename=""\r\n` +
      "Content-Type: application/octet-stream\r\n\r\n\r\n";
    const request = () =>
      post(`${part("photo")}${part("scans[]")}--x--\r\n`, { "Content-Type": "multipart/form-data; boundary=x" });
    expect(profile.runOrThrow(await request().formData())).toStrictEqual({ scans: [] });
    expect(profile.runOrThrow(await honoRecord("form", request()))).toStrictEqual({ scans: [] });
  });

  test.each([new File([], ""), new File([], "undefined"), new Blob([])])("is absent as %o", (photo) => {
    expect(profile.runOrThrow({ photo })).toStrictEqual({ scans: [] });
    expect(faultsOf(emu.params(emu.object({ photo: emu.file }), { blank: "keep" }), { photo })).toEqual([
      "missing at photo",
    ]);
  });

  test.each([new File([], "empty.txt"), new File(["a"], "")])("is not confused with %o", (photo) => {
    expect(profile.runOrThrow({ photo }).photo).toBe(photo);
  });
});

describe("maxSize", () => {
  test("counts bytes, the limit included", () => {
    const small = emu.file.check(emu.maxSize(3));
    expect(small.run(upload("", "abc")).ok).toBe(true);
    expect(issuesOf(small, upload("", "abü"))).toEqual([
      { code: "too_big", message: "must be at most 3 bytes", path: [], max: 3, unit: "bytes", inclusive: true },
    ]);
  });

  test("needs a count", () => {
    expect(() => emu.maxSize("1MB" as never)).toThrow(TypeError);
  });
});

describe("mimeType", () => {
  test.each([
    ["image/png", "image/png", true],
    ["IMAGE/PNG", "image/png", true],
    ["text/plain", "text/plain; charset=utf-8", true],
    ["text/plain;charset=utf-8", "text/plain", true],
    ["image/*", "image/svg+xml", true],
    ["*/*", "", true],
    [["image/*", "application/pdf"], "application/pdf", true],
    ["image/png", "image/pngx", false],
    ["image/*", "imagery/png", false],
    ["image/*", "text/html;image/png", false],
    ["image/*", "", false],
  ])("%s on %s", (wanted, type, passes) => {
    expect(emu.file.check(emu.mimeType(wanted)).run(upload(type)).ok).toBe(passes);
  });

  test("lists the types, and not the one sent", () => {
    const expected = ["image/*", "application/pdf"];
    const message = "expected a file of type image/* or application/pdf";
    expect(issuesOf(emu.file.check(emu.mimeType(expected)), upload("text/html"))).toEqual([
      { code: "format", format: "mimeType", expected, message, path: [] },
    ]);
  });

  test("refuses arguments that would turn good files away", () => {
    expect(() => emu.mimeType([])).toThrow(/one or more media types/);
    expect(() => emu.mimeType("pdf")).toThrow(/one or more media types/);
    expect(() => emu.mimeType("image/png", "image/jpeg")).toThrow(/in one array/);
  });
});
