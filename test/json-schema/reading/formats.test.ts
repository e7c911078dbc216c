import { fromJsonSchema } from "emu-decode/json-schema";
import { expect, test } from "vitest";

const of = (format) => fromJsonSchema({ format }, { formats: true });

const CASES = [
  ["date-time", ["2024-02-29t10:00:00.5z", "2016-12-31T18:59:60-05:00"], ["2024-02-29T10:00:00", "2024-02-29 10:00Z"]],
  ["date", ["2024-02-29"], ["2025-02-29", "2024-2-1"]],
  ["time", ["09:30:00Z", "09:30:00.25+01:00", "00:59:60+01:00"], ["09:30", "09:30:00", "24:00:00Z", "09:30:60Z"]],
  ["duration", ["P3W", "P1Y2M3DT4H5M6S", "PT90M"], ["P", "P1DT", "PT0.5S", "P1Y3D", "P1W2D"]],
  [
    "email",
    ["a+b@example.org", "root@localhost", '"a @ b"@example.org', "a@[192.0.2.1]", "a@[IPv6:2001:db8::1]"],
    ["jörg@example.org", "a..b@example.org", "a@-b.org", "a@[300.0.0.1]", "a@", "example.org"],
  ],
  ["hostname", ["db-1.example.org", "a"], ["a_b.org", "example.org.", `${"a".repeat(64)}.org`, `${"a.".repeat(127)}a`]],
  ["ipv4", ["192.0.2.1"], ["192.0.2.01"]],
  ["ipv6", ["2001:db8::1"], ["2001:db8:::1"]],
  [
    "uri",
    ["urn:isbn:1", "x-app:", "file:///a%20b", "git+ssh://u:p@[2001:db8::1]:22/a?b/?#c/?", "a://[v1.x]"],
    ["/a", "//a.org", "a:b c", "a:ü", "a:%2", "a:b#c#d", "a:[b]", "a://b:port", "a://[b]", "a://b@c@d", "a:b\n"],
  ],
  ["uuid", ["123E4567-e89b-02d3-0456-426614174000"], ["123e4567e89b12d3a456426614174000"]],
];

test.each(CASES)("%s is asserted on request, and only of strings", (format, good, bad) => {
  expect([...good, 1, null, []].filter((value) => !of(format).accepts(value))).toEqual([]);
  expect([...bad, ""].filter((value) => of(format).accepts(value))).toEqual([]);
  expect(fromJsonSchema({ format }).accepts("")).toBe(true);
});

test.each(CASES)("%s answers for a text of millions of characters", (format, [good]) => {
  for (const filler of ["1", "a.", "%20", "@"]) {
    const long = filler.repeat(2_000_000);
    for (const text of [good + long, good.slice(0, 1) + long, `a://${long}`])
      expect(of(format).accepts(`${text} `)).toBe(false);
  }
});

test.each(["int32", "regex", "uri-reference", "constructor"])("%s stays an annotation", (format) => {
  expect(of(format).accepts("( ")).toBe(true);
});

test("the issue is that of emu's own check, or a pattern with the format's name", () => {
  expect(of("email").run("a").issues).toMatchObject([{ code: "format", format: "email" }]);
  expect(of("uri").run("a").issues).toMatchObject([{ code: "format", format: "pattern", name: "uri" }]);
});

test("a format that is no string is refused only where it would count", () => {
  expect(() => of(1)).toThrow("format at #");
  expect(fromJsonSchema({ format: 1 }).accepts("")).toBe(true);
});
