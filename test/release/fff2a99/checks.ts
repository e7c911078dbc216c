import * as emu from "emu-decode";
import { gives, refuses } from "./expect.js";

const { string, number } = emu;

for (const [name, format, text] of [
  ["base64", emu.base64, "YQ=="],
  ["base64url", emu.base64url, "YQ"],
  ["hex", emu.hex, "0aF"],
  ["cuid", emu.cuid, "cjld2cjxh0000qzrmn831i7rn"],
  ["cuid2", emu.cuid2, "tz4a98xxat96iws9zmbrgj3a"],
  ["ulid", emu.ulid, "01ARZ3NDEKTSV4RRFFQ69G5FAV"],
  ["nanoid", emu.nanoid, "V1StGXR8_Z5jdHi6B-myT"],
  ["e164", emu.e164, "+15555550100"],
  ["hostname", emu.hostname, "example.org"],
  ["cidr", emu.cidr, "192.0.2.0/24"],
  ["isoTime", emu.isoTime, "09:30"],
  ["isoDuration", emu.isoDuration, "P1D"],
] as const) {
  gives(string.check(format()), text, text);
  refuses(string.check(format("Wrong")), "?", { code: "format", format: "pattern", name, message: "Wrong" });
}

for (const [name, affix] of Object.entries({
  startsWith: emu.startsWith,
  endsWith: emu.endsWith,
  includes: emu.includes,
})) {
  gives(string.check(affix("a")), "a", "a");
  refuses(string.check(affix("a", "m")), "b", { code: "format", format: "pattern", name, text: "a", message: "m" });
}

gives(string.check(emu.length(1)), "a", "a");
refuses(emu.array(number).check(emu.length(1, "m")), [], { code: "too_small", min: 1, exact: true, message: "m" });

const numbers = emu.array(number);
refuses(numbers.check(emu.unique()), [1, 1], { code: "custom", name: "unique", path: [1] });
refuses(numbers.check(emu.unique("m")), [1, 1], { message: "m" });
refuses(numbers.check(emu.unique(undefined, "m")), [1, 1], { message: "m" });
refuses(numbers.check(emu.unique((item) => item % 2, "m")), [1, 3], { message: "m" });

const links: emu.UrlOptions = { protocols: ["ftp"], message: "m" };
gives(string.check(emu.url(links)), "ftp://example.org", "ftp://example.org");
refuses(string.check(emu.url(links)), "?", { code: "format", format: "url", protocols: ["ftp"], message: "m" });
for (const version of [1, 2, 3, 4, 5, 6, 7, 8] as const) {
  const id = `123e4567-e89b-${version}2d3-a456-426614174000`;
  gives(string.check(emu.uuid({ version })), id, id);
  refuses(string.check(emu.uuid({ version, message: "m" })), "?", {
    code: "format",
    format: "uuid",
    version,
    message: "m",
  });
}

for (const bound of [emu.min, emu.max, emu.gt, emu.lt]) {
  const isLower = bound === emu.min || bound === emu.gt;
  const [code, limit] = isLower ? (["too_small", 2] as const) : (["too_big", 0] as const);
  refuses(number.check(bound(() => limit, "m")), 1, { code, message: "m" });
  refuses(emu.bigint.check(bound(() => BigInt(limit))), 1n, { code });
  refuses(emu.date.check(bound(() => new Date(limit))), new Date(1), { code });
  refuses(string.check(bound(new Date(limit))), "1970-01-01T00:00:00.001Z", { code });
}
gives(emu.bigint.check(emu.multipleOf(2n)), 4n, 4n);
refuses(
  emu.file.check(emu.mimeType(".csv", "m"), emu.maxSize(0, "n")),
  new File(["a"], "a.txt"),
  { message: "m" },
  { message: "n" },
);
