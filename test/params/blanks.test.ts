import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { carriersOf, toFormData } from "./carriers.ts";

const { string: S, strToInt: I, object: o, params: p, oneOf, list, checkbox, trimmed } = emu;
const MARK = "%E2%80%8B";

async function expectInEveryCarrier(decoder, query: string, value: unknown) {
  const search = new URLSearchParams(query);
  const arrays = Object.fromEntries([...search.keys()].map((name) => [name, search.getAll(name)]));
  for (const [name, input] of Object.entries({ ...(await carriersOf(query)), arrays }))
    expect(p(decoder).run(input), name).toStrictEqual({ ok: true, value });
}

describe("a union", () => {
  const [email, phone] = [o({ email: S.nullable() }), o({ phone: S })];
  const boxes = o({ n: o({ mail: checkbox }) });
  const same = (value) => value;

  test.each([
    [oneOf(email, phone), "email=&phone=1", { phone: "1" }],
    [email.orElse(phone), "email=&phone=1", { phone: "1" }],
    [oneOf(email, phone), "email[]=&phone=1", { phone: "1" }],
    [oneOf(emu.atIndex(0, S.nullable()), emu.atIndex(1, S)), "0=&1=a", "a"],
    [oneOf(boxes, phone), "phone=1", { phone: "1" }],
    [oneOf(email, boxes, o({}), o({ fax: S }), phone), "email=&phone=1", { phone: "1" }],
    [oneOf(o({ c: email }), o({ c: phone })), "c[email]=&c[phone]=1", { c: { phone: "1" } }],
    [oneOf(o({ c: o({ street: S }).nullable() }), phone), "c[street]=&phone=1", { phone: "1" }],
    [oneOf(list(email), list(phone)), "r[email]=&r[phone]=1", [{ phone: "1" }]],
    [oneOf(emu.record(S, email), emu.record(S, phone)), "r[email]=&r[phone]=1", { r: { phone: "1" } }],
    [oneOf(o({ t: emu.tuple(S.nullable(), S.nullable()) }), phone), "t[0]=&t[1]=&phone=1", { phone: "1" }],
    [oneOf(oneOf(email, o({ fax: I })).map(same), phone), "email=&fax=x&phone=1", { phone: "1" }],
    [oneOf(o({ email: trimmed.nullable() }), phone), `email=${MARK}&phone=1`, { phone: "1" }],
  ])("prefers the branch that is filled in: %#", expectInEveryCarrier);

  test.each([
    [oneOf(email, phone), "email=a&phone=1", { email: "a" }],
    [oneOf(email, phone), "email=&phone=", { email: null }],
    [oneOf(email, o({ phone: I })), "email=&phone=x", { email: null }],
    [oneOf(email, o({ phone: S.optional() })), "email=&other=1", { email: null }],
    [oneOf(email, oneOf(o({ phone: I }), o({})).map(same)), "email=&phone=x", { email: null }],
    [oneOf(o({ email: S.nullable(), name: S }), phone), "email=&name=a&phone=1", { email: null, name: "a" }],
    [oneOf(o({ email: S.nullish() }), phone), "email=&phone=1", { email: null }],
    [oneOf(o({ email: S.optional() }), phone), "email=&phone=1", {}],
    [oneOf(o({ email: emu.match("", "x") }), phone), "email=&phone=1", { email: "" }],
    [oneOf(o({ mail: checkbox }), phone), "phone=1", { mail: false }],
    [oneOf(o({ c: o({ street: S }).optional() }), phone), "c[street]=&phone=1", {}],
    [oneOf(o({ c: email.catch(0) }), phone), "c[email]=&phone=1", { c: { email: null } }],
  ])("otherwise keeps its order: %#", expectInEveryCarrier);

  test("takes a bare flag as filled in", () => {
    expect(p(oneOf(email, o({ all: emu.flag }))).runOrThrow("email=&all")).toEqual({ all: true });
  });

  test("runs the async checks of the winner alone", async () => {
    const refusing = (decoder, message) => decoder.checkAsync(async () => message);
    const decoder = p(oneOf(refusing(email, "email"), refusing(o({ phone: S.optional() }), "phone")));
    expect((await decoder.runAsync("email=&phone=1")).issues).toMatchObject([{ message: "phone" }]);
    expect((await decoder.runAsync("email=&phone=")).issues).toMatchObject([{ message: "email" }]);
  });

  test("does not double its work at each level of blanks", () => {
    let calls = 0;
    const next = emu.lazy(() => level).nullable();
    const counted = emu.raw.optional().check(() => ++calls < 10_000);
    const level = oneOf(o({ counted, next }), o({ counted, next }));
    expect(p(level).run(`next${"[next]".repeat(28)}=`).ok).toBe(true);
    expect(calls).toBeLessThan(2000);
  });
});

describe("catch over a group of boxes", () => {
  const group = o({ mail: checkbox });
  const caught = group.catch({ mail: true });

  test.each([
    [o({ n: caught }), "x=1", { n: { mail: false } }],
    [o({ n: caught }), "n=", { n: { mail: false } }],
    [o({ n: caught }), "n[mail]=maybe", { n: { mail: true } }],
    [o({ a: o({ n: caught }).catch(0) }), "x=1", { a: { n: { mail: false } } }],
    [emu.fromKey("n", o({ tags: list(S) }).catch(0)), "x=1", { tags: [] }],
    [o({ n: caught.optional() }), "x=1", {}],
    [o({ n: caught.default("d") }), "x=1", { n: "d" }],
    [o({ n: group.check(({ mail }) => mail).catch(0) }), "x=1", { n: 0 }],
    [o({ n: o({ mail: checkbox, name: S }).catch(0) }), "x=1", { n: 0 }],
  ])("catches only a fault: %#", expectInEveryCarrier);

  test.each([true, false])("toParams writes %s so that it reads back", (mail) => {
    const decoder = o({ n: caught });
    expect(p(decoder).runOrThrow(emu.toParams(decoder, { n: { mail } }))).toEqual({ n: { mail } });
  });
});

describe("invisible marks", () => {
  const { lowerCased, upperCased, strToFloat, strToBigInt, flag, strToDate, asInteger, asNumber, asDate } = emu;
  const trimming = [
    trimmed,
    lowerCased,
    upperCased,
    I,
    strToFloat,
    strToBigInt,
    flag,
    strToDate,
    asInteger,
    asNumber,
    asDate,
  ];
  const PLACES = [
    (d) => d,
    (d) => d.optional(),
    (d) => d.nullable(),
    (d) => d.default("d"),
    (d) => emu.blank.to("blank").or(d),
    (d) => list(d),
    (d) => list(d.nullable()),
    (d) => list(d, { separator: "," }),
    (d) => emu.record(S, d),
    (d) => emu.looseObject({}, d),
    (d) => o({ b: d }).optional(),
    (d) => list(o({ b: d }), { skipBlank: true }),
  ];

  test("are a blank wherever a decoder trims them", () => {
    for (const leaf of [...trimming, checkbox, S.pipe(trimmed)]) {
      for (const [index, place] of PLACES.entries()) {
        const decoder = p(o({ a: place(leaf) }));
        const outcome = (query) => JSON.stringify(decoder.run(query), (_, v) => (typeof v === "bigint" ? `${v}` : v));
        const queries = index < 8 ? ["a=#", "a=#&a=#", "a=#&a=1"] : index < 11 ? ["a[b]=#"] : ["a[0][b]=#"];
        for (const query of queries)
          expect(outcome(query.replaceAll("#", `+${MARK}`)), `${index}: ${query}`).toBe(
            outcome(query.replaceAll("#", "")),
          );
      }
    }
  });

  test("leave a required field missing", () => {
    expect(p(o({ name: trimmed })).run(`name=${MARK}`).issues).toMatchObject([{ code: "missing", path: ["name"] }]);
  });

  test.each([
    [o({ a: S }), `a=${MARK}`, { a: "\u200b" }],
    [o({ a: emu.multiline }), `a=${MARK}`, { a: "\u200b" }],
    [o({ a: I.or(S) }), `a=${MARK}`, { a: "\u200b" }],
    [o({ a: list(o({ b: S }), { skipBlank: true }) }), `a[0][b]=${MARK}`, { a: [{ b: "\u200b" }] }],
  ])("are text to any other: %#", expectInEveryCarrier);

  test("do not empty a group that keeps them", () => {
    const decoder = p(o({ a: o({ b: S, c: S }).optional() }));
    expect(p(o({ a: S.optional() })).run(`a[b]=${MARK}`).issues).toMatchObject([{ code: "type" }]);
    expect(decoder.run(`a[b]=${MARK}&a[c]=`).issues).toMatchObject([{ code: "missing", path: ["a", "c"] }]);
  });

  test('are kept with blank: "keep"', () => {
    expect(p(o({ a: trimmed }), { blank: "keep" }).runOrThrow(`a=${MARK}`)).toEqual({ a: "" });
  });
});

describe("a byte order mark before a name", () => {
  const config = o({ PORT: I.default(80) });

  test.each([
    [config, "%EF%BB%BFPORT=8080", { PORT: 8080 }],
    [config, "HOME=h&%EF%BB%BFPORT=8080", { PORT: 8080 }],
    [emu.strictObject({ db: o({ a: S, b: S }) }), "%EF%BB%BFdb[a]=1&db[b]=2", { db: { a: "1", b: "2" } }],
    [o({ "\ufeffsku": S }), "%EF%BB%BFsku=1", { "\ufeffsku": "1" }],
  ])("is dropped: %#", expectInEveryCarrier);

  test("hides no name from ignore", () => {
    expect(p(emu.strictObject({}), { ignore: ["a"] }).runOrThrow({ "\ufeffa": "1" })).toEqual({});
  });

  test("beside the plain name makes a repeat", () => {
    expect(p(config).run({ PORT: "1", "\ufeffPORT": "2" }).issues).toMatchObject([{ code: "type", path: ["PORT"] }]);
  });
});

test.each([emu.params, emu.formData])("a form keeps the messages of its decoder, and no other option: %#", (read) => {
  const form = read(o({ a: S, b: S }).with({ messages: ({ code }) => `own ${code}`, maxIssues: 1 }));
  const input = toFormData([["c", "1"]]);
  const messagesOf = ({ issues }) => issues.map(({ message }) => message);
  expect(messagesOf(form.run(input))).toEqual(["own missing", "own missing"]);
  expect(messagesOf(form["~standard"].validate(input))).toEqual(["own missing", "own missing"]);
  expect(messagesOf(form.run(42))).toEqual(["own type"]);
  expect(messagesOf(form.run(input, { messages: () => "given" }))).toEqual(["given", "given"]);
});

test("a union in which a filled branch took over counts as filled in the union around it", () => {
  const [email, phone] = [emu.object({ email: emu.string.nullable() }), emu.object({ phone: emu.string })];
  const contact = emu.oneOf(email.orElse(emu.object({ by: phone })), emu.raw);
  expect(emu.params(contact).runOrThrow("email=&by[phone]=1&other=2")).toEqual({ by: { phone: "1" } });
});
