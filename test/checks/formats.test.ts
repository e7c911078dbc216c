import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { issuesOf } from "../support/results.ts";

const UUID = "123e4567-e89b-12d3-a456-426614174000";
const million = (piece) => piece.repeat(1_000_000 / piece.length);
const manyLetters = Array.from({ length: 500_000 }, (_, index) => String.fromCharCode(0x4e00 + (index % 20_000)));

const FORMATS = {
  email: {
    good: [
      "o'neil@example.org",
      "a+b@lab.uni-x.example",
      "A.B@EXAMPLE.ORG",
      "jörg@bücher.example",
      "jo\u0308rg@example.org",
      "用户@例子.测试",
      "संपर्क@उदाहरण.भारत",
      "a@xn--bcher-kva.xn--p1ai",
      `${"a".repeat(242)}@example.org`,
    ],
    bad: [
      "a@localhost",
      "a@b@example.org",
      "@example.org",
      ".a@example.org",
      "a.@example.org",
      "a..b@example.org",
      "a b@example.org",
      "a@-example.org",
      "a@example-.org",
      "a@example..org",
      "a@example.org.",
      "a@example,org",
      '"a"@example.org',
      "a@[192.0.2.1]",
      "a@192.0.2.1",
      "a\u200b@example.org",
      "🦤@example.org",
      `${"a".repeat(243)}@example.org`,
    ],
    near: [`${million("a.")}@`, `a@${million("a-")}`, `a@${"a".repeat(250)}!`, `a@${"a-a.".repeat(62)}!`],
  },
  url: {
    good: [
      "https://example.org",
      "HTTP://EXAMPLE.ORG:8080/a?b=c#d",
      "http://localhost:3000",
      "http://[::1]/",
      "https://user:secret@example.org",
      "https://bücher.example/ü?a[]=|",
      `https://example.org/${"a".repeat(2000)}`,
    ],
    bad: [
      "localhost:3000",
      "https:/example.org",
      "https:example.org",
      "https:///example.org",
      "https://",
      "https://?a",
      "//example.org",
      "javascript:void(0)",
      "ftp://example.org",
      "https://example.org:65536",
      "https://exa\tmple.org",
      "https://example.org/a b",
      "https://example.org\\@a.example",
      "https://[::1",
      "https://a..example",
      "https://example,com",
      "https://.com",
    ],
    near: [`https://${manyLetters.join("")}<`, `https://example.org/${million("a/")} `, `http://${million("@:")}`],
  },
  uuid: {
    good: [UUID, UUID.toUpperCase(), "00000000-0000-0000-0000-000000000000"],
    bad: [UUID.replaceAll("-", ""), `{${UUID}}`, `urn:uuid:${UUID}`, UUID.slice(1), UUID.replace("e", "g")],
    near: [million(UUID)],
  },
  ipv4: {
    good: ["0.0.0.0", "192.0.2.1", "255.255.255.255"],
    bad: ["1.2.3", "1.2.3.", "1.2.3.4.", "1.2.3.4.5", "256.0.0.1", "01.2.3.4", "0x7f.0.0.1", "1.2.3.4/8", "1234"],
    near: [million("1."), million("1")],
  },
  ipv6: {
    good: ["::", "::1", "1::", "2001:DB8::1", "1:2:3:4:5:6:7:8", "1:2:3:4:5:6:7::", "::ffff:192.0.2.1"],
    bad: [":::", ":1", "1::2::3", "1:2:3:4:5:6:7", "1:2:3:4::5:6:7:8", "12345::", "[::1]", "fe80::1%eth0", "192.0.2.1"],
    near: [million("1:"), million(":")],
  },
  isoDate: {
    good: ["2024-02-29", "2000-02-29", "0000-01-01", "9999-12-31"],
    bad: ["2025-02-29", "1900-02-29", "2025-04-31", "2025-13-01", "2025-00-01", "2025-01-00", "2025-1-1", "20250101"],
    near: [`2025-01-${million("0")}`],
  },
  isoDateTime: {
    good: [
      "2025-03-04T09:30:00Z",
      "2025-03-04t09:30:00.123456789012z",
      "2025-03-04T09:30:00-00:00",
      "2016-12-31T23:59:60Z",
      "2016-12-31T15:59:60-08:00",
      "2017-01-01T00:59:60+01:00",
    ],
    bad: [
      "2025-03-04",
      "2025-03-04T09:30Z",
      "2025-03-04T09:30:00",
      "2025-03-04 09:30:00Z",
      "2025-03-04T09:30:00+0100",
      "2025-03-04T09:30:00+24:00",
      "2025-03-04T24:00:00Z",
      "2025-03-04T09:30:60Z",
      "2025-02-30T09:30:00Z",
    ],
    near: [`2025-03-04T09:30:00.${million("1")}`],
  },
};

describe.each(Object.entries(FORMATS))("%s", (format, { good, bad, near }) => {
  const decoder = emu.string.check(Reflect.get(emu, format)());
  const issues = [{ code: "format", format, message: expect.stringMatching(/^expected an? /), path: [] }];
  const withoutHints = (text) => issuesOf(decoder, text).map(({ hint, ...issue }) => issue);

  test.each(good)("accepts %j", (text) => {
    expect(decoder.runOrThrow(text)).toBe(text);
  });

  test.each([...bad, "", ` ${good[0]}`, `${good[0]}\n`])("refuses %j", (text) => {
    expect(withoutHints(text)).toEqual(issues);
  });

  test("finishes on near misses of up to a megabyte", () => {
    for (const text of near) expect(withoutHints(text)).toEqual(issues);
  });
});

describe("url", () => {
  test.each([
    ["https://example.org/a b", "space", /no space/],
    ["https://a..example", "host", /valid host/],
    ["example.org", undefined, /starts with http/],
  ])("names what is wrong with %s", (text, hint, message) => {
    const [issue] = issuesOf(emu.string.check(emu.url()), text);
    expect([issue.hint, issue.message]).toEqual([hint, expect.stringMatching(message)]);
  });

  const service = emu.string.check(emu.url({ protocols: ["postgres", "mailto"] }));

  test.each(["postgres://u:p@db1:5432,db2:5432/app", "postgres:///app?host=/run/pg", "mailto:a@example.org"])(
    "with other protocols, accepts %s",
    (text) => expect(service.run(text).ok).toBe(true),
  );

  test.each(["https://example.org", "postgres:app", "postgres://db1,,db2/app", "postgres://"])(
    "with other protocols, refuses %s",
    (text) => expect(issuesOf(service, text)).toMatchObject([{ format: "url", protocols: ["postgres", "mailto"] }]),
  );
});
