// Inputs of every type, and seeded variations on those that a row accepts.
import { Random } from "../../fuzz/random.js";

const uuid = (version: number) => `0193e4a1-7b2c-${version}d3e-8f40-5a6b7c8d9e0f`;
const file = (text: string, type: string) => new File([text], "a", { type });
const words = (text: string) => text.trim().split(/\s+/);

const NUMBERS = [0, -0, 1, 2, 5, -1, 9, 10, 2.5, 0.1 + 0.2, 5.000000000000001, 1e-20, 2 ** 31, -(2 ** 31), 2 ** 32];
const LIMITS = [2 ** 53 - 1, 2 ** 53, 1e21, 1e300, Number.NaN, Infinity, -Infinity, 0n, 1n, -1n, 2n ** 63n, 2n ** 64n];
const TEXTS = [
  ...["", " ", " a ", " 1 ", " yes ", "a\u200b", "a\n", "e\u0301", "March 4, 2025", "2025-03-04 09:30"],
  ...words(
    "a b x ab abc AB Low EUR DEM XXX 🦤 🦤🦤 ❤ 👍🏽 🇳🇴 1🦤 1 0 -0 -7 1.5 1.0 1e3 0x1f １ 9007199254740993 Infinity",
  ),
  ...words("true false TRUE yes no on off y n enabled disabled"),
  ...words("a@example.org o'neil+a.b@lab.uni-x.example jörg@example.org a@b.c a@b.c1 a=b@example.org a@b-.org"),
  `${"a".repeat(250)}@example.org`,
  ...words(
    "https://example.org https://u:p@example.org:8080/a?b=c#d http://localhost http://10.0.0.1/ http://intranet/",
  ),
  ...words("http://[::1]/ https://*.example.org https://a_b.example.org http:example.org ftp://example.org"),
  ...words("javascript:void(0) mailto:a@example.org postgres://db/app"),
  ...[" https://example.org ", "https://example.org/a b", "https://example.org/a\nb"],
  ...[0, 4, 6, 7].map(uuid),
  ...words("00000000-0000-0000-0000-000000000000 FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF"),
  ...words("cmf3k2x9d0000l708h4v1q6zt Cmf3k2x9d0000l708h4v1q6zt cmf3k2x9d q7Lm_2Xc-9RtB4vN8kWzA"),
  ...words("01JF3Q8Z5T7W9X2B4D6G8H0KMN 81JF3Q8Z5T7W9X2B4D6G8H0KMN"),
  ...[20, 27, 32, 33, 64].map((length) => "a".repeat(length)),
  ...words(
    "192.0.2.1 192.0.2.0/24 ::1 2001:db8::1 1:2:3:4:5:6:7:8 ::ffff:192.0.2.1 ::1:192.0.2.1 fe80::1%eth0 ::/0 2001:db8::/32",
  ),
  ...words(
    "::ffff:192.0.2.0/120 0a:1b:2c:3d:4e:5f 0a:1B:2c:3d:4e:5f example.org example.org. ZQ== ZQ ZW11 +12025550123",
  ),
  ...words(
    "2024-02-29 2025-02-30 2025/3/4 2025-3-4T9:30Z 2025−03−04 03/04/2025 2025-03-04T09:30:00Z 2025-03-04T09:30:00.123+01:00",
  ),
  ...words("2025-03-04T09:30Z 2025-03-04T09:30:00 2025-03-04t09:30:00Z 2025-03-04T09:30:00z 2016-12-31T23:59:60Z"),
  ...words(
    "2025-03-04T09:30:00+0100 2025-03-04T09:30:00+81:00 09:30 09:30:15.5 P1D P1.5D P2W P1Y2M3DT4H5M6.5S -P1D P1W2D",
  ),
];
const INSTANCES = [
  ...[new Date(0), new Date(5), new Date(Number.NaN), /a/],
  ...[new Map(), new Map([["a", 1]]), new Map([[1, 1]]), new Set(), new Set(["a"]), new Set(["a", "b"]), new Set([1])],
  ...[file("a", "text/plain"), file("a", "text/plain;charset=utf-8"), file("a", ""), file("0123456789", "text/plain")],
];
const CONTAINERS = [
  ...[[], ["a"], [1], ["a", "a"], ["a", 1], ["a", 1, 2], ["a", undefined], ["a", "b", "c"]],
  ...[{}, { a: "a" }, { a: "" }, { a: 1 }, { a: undefined }, { a: "a", b: 1 }, { a: "a", b: undefined }, { c: 1 }],
  ...[{ a: "a", c: 1 }, { a: 1, c: 1 }, { a: "a", c: 1, z: 1 }, { a: "a", b: 2 }, { a: "", b: "x" }, { o: {} }],
  { o: { a: "a" } },
  { a: "a", z: undefined },
  { o: { a: "a", z: undefined } },
  JSON.parse('{ "a": "a", "__proto__": 1 }'),
  JSON.parse('{ "__proto__": 1 }'),
  Object.assign(Object.create(null), { a: "a" }),
  new (class Point {
    a = 1;
  })(),
];
const SAMPLES: unknown[] = [
  ...[undefined, null, true, false, Symbol.for("a")],
  ...[...NUMBERS, ...LIMITS, ...TEXTS, ...INSTANCES, ...CONTAINERS],
];
const MEMBERS = [undefined, null, "", "a", "ab", 0, 1, 2, 2.5, true, [], {}];

export const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));

function vary(value: unknown, random: Random): unknown {
  if (typeof value === "string") return random.mutate(value);
  if (typeof value === "number") return random.pick([value + 1, value - 1, -value, value * 5, value / 10]);
  if (typeof value === "bigint") return random.pick([value + 1n, value - 1n, -value]);
  if (Array.isArray(value)) {
    const at = random.below(value.length + 1);
    return [...value.slice(0, at), ...random.some(1, () => random.pick(MEMBERS)), ...value.slice(at + random.below(2))];
  }
  if (!isPlain(value)) return random.pick(MEMBERS);
  const key = random.pick([..."abcz", ...Object.keys(value)]);
  const { [key]: member, ...others } = value;
  return random.pick([others, { ...others, [key]: random.pick(MEMBERS) }, { ...others, [key]: vary(member, random) }]);
}

/** To search further: `VARIATIONS=20000 npx vitest run --project interpreter test/frameworks/zod-table`. */
const VARIATIONS = Number(process.env.VARIATIONS ?? 150);

export function inputsFor(isAccepted: (input: unknown) => boolean): unknown[] {
  const random = new Random(1);
  const accepted = SAMPLES.filter(isAccepted);
  const starts = accepted.length > 0 ? accepted : SAMPLES;
  return [...new Set([...SAMPLES, ...Array.from({ length: VARIATIONS }, () => vary(random.pick(starts), random))])];
}
