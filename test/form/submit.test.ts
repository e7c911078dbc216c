import * as emu from "emu-decode";
import { form, initialState } from "emu-decode/form";
import { messages as de } from "emu-decode/locales/de";
import { describe, expect, test } from "vitest";
import { asJson, namesOf, sent } from "./browser.ts";

const { checkbox, list, match, object, oneOf, string: S, strToInt: I, trimmed } = emu;
const order = object({
  customer: object({ email: trimmed.check(emu.email()).describe({ title: "Email" }) }),
  items: list(object({ qty: I.check(emu.min(1)), wrap: checkbox })),
});
const orderForm = form(order);
const errorsOf = async (decoder, data) => (await form(decoder).submit(data)).state.errors.map(([name]) => name);

describe("submit", () => {
  test("gives the value, and keeps what was typed as it was typed", async () => {
    const result = await orderForm.submit("customer[email]=+a@b.co+&items[3][qty]=+2&other=1&$ACTION_KEY=k");
    expect(result.value).toEqual({ customer: { email: "a@b.co" }, items: [{ qty: 2, wrap: false }] });
    expect(result.state).toEqual({
      values: [
        ["customer.email", " a@b.co "],
        ["items[3].qty", " 2"],
      ],
      errors: [],
    });
  });

  test.each([
    ["params", emu.params(order)],
    ["formData", emu.formData(order)],
    ["params and a method", emu.params(order).check(() => true)],
  ])("takes a decoder with %s", async (_name, decoder) => {
    const query = "customer.email=x&items[0].qty=0";
    expect(await form(decoder).submit(query)).toEqual(await orderForm.submit(query));
  });

  test("keeps the options of the decoder's params, unless others are given", async () => {
    const decoder = emu.params(emu.strictObject({ a: object({ b: S }) }), { dots: false, ignore: ["token"] });
    expect(form(decoder).view().field("a", "b").name).toBe("a[b]");
    expect(form(decoder, { dots: true }).view().field("a", "b").name).toBe("a.b");
    const { value } = await form(decoder, { ignore: ["_method"] }).submit("a[b]=1&token=t&_method=put&$ACTION_ID_1=");
    expect(value).toEqual({ a: { b: "1" } });
  });

  test("awaits async checks, and words issues by the form's messages or the run's", async () => {
    const name = object({ name: S.checkAsync(async (text) => text !== "root" || "Taken.") });
    expect((await form(name).submit("name=root")).state.errors).toEqual([["name", "Taken."]]);
    const german = [["name", de(emu.params(name).run("").issues[0])]];
    expect((await form(name, { messages: de }).submit("")).state.errors).toEqual(german);
    expect((await form(name.with({ messages: de })).submit("")).state.errors).toEqual(german);
    expect((await form(name).submit("", { messages: de })).state.errors).toEqual(german);
  });

  test("answers what is no form, or too large a one, with an issue at the root", async () => {
    expect(await orderForm.submit(7)).toMatchObject({ ok: false, issues: [{ code: "type" }], state: { values: [] } });
    const { issues, state } = await form(order, { maxEntries: 2 }).submit("a&b&c");
    expect([issues[0].code, state.errors[0][0]]).toEqual(["too_big", ""]);
  });

  test("reject takes what a check may answer, with rows counted as in the value", async () => {
    const { reject } = await orderForm.submit("customer.email=a@b.co&items[2].qty=1&items[5].qty=9");
    expect(reject("Try later.").errors).toEqual([["", "Try later."]]);
    expect(reject([{ path: ["items", 1, "qty"], message: "Sold out." }]).errors).toEqual([
      ["items[5].qty", "Sold out."],
    ]);
    expect(reject({ path: ["customer", "nothing"], message: "?" }).errors).toEqual([["customer", "?"]]);
    expect([reject(true).errors, reject([]).errors, reject(false).errors.length]).toEqual([[], [], 1]);
    expect(reject("No.").values).toContainEqual(["items[5].qty", "9"]);
  });
});

describe("an issue shows", () => {
  test("at each required field of a group that sent nothing", async () => {
    const survey = object({
      a: object({ size: match("s", "m"), b: object({ c: S, d: S.optional() }) }),
      t: emu.tuple(S, S),
    });
    expect(await errorsOf(survey, "")).toEqual(["a.size", "a.b.c", "t[0]", "t[1]"]);
    expect(await errorsOf(object({ a: object({ b: S }).optional() }), "")).toEqual([]);
  });

  test("at the list of a group of boxes, and at the row where rows were sent", async () => {
    const tags = object({ tags: list(match("a", "b")) });
    expect(await errorsOf(tags, "tags=a&tags=x")).toEqual(["tags"]);
    expect(await errorsOf(tags, "tags[]=a&tags[]=x")).toEqual(["tags"]);
    expect(await errorsOf(tags, "tags[4]=a&tags[7]=x")).toEqual(["tags[7]"]);
    expect(await errorsOf(object({ ids: list(I, { separator: "," }) }), "ids=1,x")).toEqual(["ids"]);
  });

  test("at the right row when a check counts the output's rows", async () => {
    const rows = list(object({ sku: S, qty: I.optional() }), { skipBlank: true }).check(emu.unique(({ sku }) => sku));
    const { issues, state } = await form(object({ rows })).submit("rows[0].sku=&rows[2].sku=a&rows[new].sku=a");
    expect([issues[0].path, state.errors[0][0]]).toEqual([["rows", "new"], "rows.new"]);
  });

  test("at the field around a path that no input has", async () => {
    expect(await errorsOf(object({ a: emu.json(object({ b: S })) }), "a={}")).toEqual(["a"]);
    expect(await errorsOf(object({ a: emu.strictObject({ b: S }) }), "a.b=1&a.c=2")).toEqual(["a"]);
    expect(await errorsOf(object({ "page[size]": I }), "page[size]=x")).toEqual(["page.size"]);
  });

  test("in the summary, in order", async () => {
    const root = orderForm.view((await orderForm.submit("customer.email=x&items[0].qty=")).state);
    expect(root.summary()).toEqual([
      { name: "customer.email", id: "form-customer-email", label: "Email", message: expect.any(String) },
      { name: "items[0].qty", id: "form-items-0-qty", label: undefined, message: '"qty" is required' },
    ]);
    expect(namesOf(root.field("items").summary())).toEqual(["items[0].qty"]);
  });
});

describe("a state holds no secret", () => {
  const valuesOf = async (decoder, data, options) => (await form(decoder, options).submit(data)).state.values;

  test("by name, in any case and at any depth, or by a shared rule", async () => {
    const signUp = object({
      user: S,
      newPassWord: S,
      confirm: S,
      again: S,
      old: object({ password: object({ x: S }) }),
    })
      .rule(["again", "confirm"], () => true)
      .rule(["newPassWord", "confirm"], () => true);
    expect(await valuesOf(signUp, "user=u&newPassWord=p&confirm=p&again=p&old.password.x=p")).toEqual([["user", "u"]]);
    expect(await valuesOf(emu.record(S, S), "a=1&my_password=p")).toEqual([["a", "1"]]);
  });

  test("as the option says", async () => {
    const pay = object({ pin: S, password: S, cards: list(object({ cvv: S })) });
    expect(await valuesOf(pay, "pin=1&password=p&cards[4].cvv=2", { secret: [/^pin$/g, "cvv"] })).toEqual([
      ["password", "p"],
      ["emu:row", "cards[4]"],
    ]);
  });

  test("nor a file, nor a stored password", async () => {
    const profile = form(object({ photo: emu.file, password: S }));
    const data = new FormData();
    data.set("photo", new File(["x"], "me.png"));
    expect((await profile.submit(data)).state.values).toEqual([]);
    expect(initialState(profile, { password: "hash" }).values).toEqual([]);
  });
});

describe("rows", () => {
  const press = async (whole, data, { name, value }) => {
    data.append(name, value);
    const result = await whole.submit(data);
    expect([result.ok, result.issues, result.state.errors]).toEqual([false, [], []]);
    return whole.view(asJson(result.state));
  };

  test("are added and removed, and keep their names", async () => {
    const drawn = (root) =>
      sent(
        root
          .field("items")
          .rows()
          .map((row) => [row.hidden(), row.field("qty").input()]),
      );
    let root = orderForm.view(initialState(orderForm, { items: [{ qty: 1 }, { qty: 2 }] }));
    root = await press(orderForm, drawn(root), root.field("items").addButton());
    root = await press(orderForm, drawn(root), root.field("items").rows()[0].removeButton());
    expect(
      root
        .field("items")
        .rows()
        .map((row) => [row.name, row.field("qty").value]),
    ).toEqual([
      ["items[1]", "2"],
      ["items[2]", ""],
    ]);
  });

  test("stay when their inputs send nothing", async () => {
    const todo = form(object({ tasks: list(object({ done: checkbox })), boxes: list(checkbox) }));
    const root = todo.view(initialState(todo, { tasks: [{ done: false }, { done: true }], boxes: [false, true] }));
    const data = sent(
      root
        .field("tasks")
        .rows()
        .map((row) => [row.hidden(), row.field("done").input("checkbox")]),
      root
        .field("boxes")
        .rows()
        .map((row) => [row.hidden(), row.input("checkbox")]),
    );
    expect((await todo.submit(data)).value).toEqual({ tasks: [{ done: false }, { done: true }], boxes: [false, true] });
  });

  test("of single values can be drawn as boxes too, whichever way they were sent", async () => {
    const post = form(object({ tags: list(S) }));
    for (const query of ["tags=a&tags=b", "tags[0]=a&tags[1]=b"]) {
      const tags = post.view((await post.submit(query)).state).field("tags");
      expect([tags.values, tags.rows().map(({ value }) => value)]).toEqual([
        ["a", "b"],
        ["a", "b"],
      ]);
      const after = await press(post, new URLSearchParams(query), tags.rows()[0].removeButton());
      expect(
        after
          .field("tags")
          .rows()
          .map(({ name, value }) => [name, value]),
      ).toEqual([["tags[1]", "b"]]);
    }
  });

  test("go inside rows, and the outer one outlives its last", async () => {
    const menu = form(object({ days: list(object({ meals: list(S) })) }));
    const root = await press(menu, new URLSearchParams("days[2].meals[0]=x"), {
      name: "emu:remove",
      value: "days[2].meals[0]",
    });
    expect(namesOf(root.field("days").rows())).toEqual(["days[2]"]);
  });

  test.each([
    "emu:add=customer",
    "emu:add=",
    "emu:add=__proto__[x]",
    "emu:add=items[9].qty",
    "emu:remove=items",
    "emu:remove=items[7]",
    "emu:remove=constructor.prototype",
    `emu:add=${"items[0].".repeat(5000)}`,
    "emu:add[x]=items&emu:row=customer&emu:row[]=items[5]",
  ])("are left alone by the forged %.40s", async (forged) => {
    const { state } = await orderForm.submit(`items[0].qty=1&${forged}`);
    expect(state.values).toEqual([["items[0].qty", "1"]]);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  test("grow by one at most", async () => {
    const count = async (whole, key, query) =>
      whole
        .view((await whole.submit(query)).state)
        .field(key)
        .rows().length;
    expect(await count(orderForm, "items", "emu:add=items&emu:add=items&emu:remove=items[0]")).toBe(1);
    expect(await count(orderForm, "items", "items[999999999].qty=1&emu:add=items")).toBe(2);
    expect(await count(orderForm, "items", `items[${"9".repeat(400)}].qty=1&emu:add=items`)).toBe(1);
    expect(await count(form(object({ a: list(list(S)) })), "a", "emu:add=a[3]")).toBe(0);
  });
});

test("a state is in proportion to what was sent", async () => {
  const wide = form(object({ rows: list(object(Object.fromEntries([..."abcdefghij"].map((key) => [key, S])))) }));
  const query = `rows[${"k".repeat(50_000)}].a=1`;
  expect(JSON.stringify((await wide.submit(query)).state).length).toBeLessThan(query.length + 1000);
});

test.each([
  [null],
  ["text"],
  [{ values: "a", errors: { length: 1e9 } }],
  [{ values: [null, ["items[0].qty"], [1, 2], ["__proto__[x]", "1"], ["a".repeat(99), {}]], errors: [["x", "m"], 7] }],
  [{ values: [[`items${"[0]".repeat(9999)}`, "1"]], errors: [["constructor", "m"]] }],
])("the tampered state %# is drawn as an empty one", (state) => {
  const root = orderForm.view(state);
  expect([root.summary(), root.field("items").rows(), root.field("customer", "email").errors]).toEqual([[], [], []]);
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test.each([
  [{ a: emu.number }, 'fill "a", as a form sends text; write strToFloat'],
  [{ a: list(object({ b: emu.integer.nullable() })) }, '"a[].b", as a form sends text; write strToInt'],
  [{ a: emu.boolean.default(false) }, "write checkbox"],
  [{ a: oneOf(object({ b: S }), object({ c: emu.date.optional() })) }, '"a.c", as a form sends text; write strToDate'],
  [{ a: match(1, 2) }, "write strToFloat.pipe(match(…))"],
  [{ a: checkbox.default(true) }, 'empty "a", as it would then send nothing; drop the default'],
  [{ a: list(S).default(["x"]) }, 'empty "a"'],
  [{ a: object({ mail: checkbox }).default({ mail: true }) }, 'empty "a"'],
])("a field that no browser could fill or empty is a TypeError (%#)", (shape, message) => {
  expect(() => form(object(shape))).toThrow(message);
  expect(() => form(object(shape))).toThrow(TypeError);
});

test("fields that only look so are not", async () => {
  const tree = object({ name: S, children: list(emu.lazy(() => tree)) });
  const endless = () =>
    object({ next: emu.lazy(() => endless()).optional(), other: emu.lazy(() => endless()).optional() });
  const shape = {
    a: emu.number.or(I),
    b: checkbox.default(false),
    c: list(S).default([]),
    d: I.pipe(emu.number),
    tree,
  };
  const fine = form(object({ ...shape, e: emu.json(emu.number), f: emu.flag.default(true), g: endless().optional() }));
  expect((await fine.submit("a=1&d=2&e=3&tree.name=n")).ok).toBe(true);
  expect(() => form(S)).toThrow("must read keys");
});

test("radios and boxes that sent nothing mean what an empty select does", async () => {
  const whole = form(
    object({ size: match("s").nullable(), tags: emu.array(S), set: emu.setOf(S), rows: emu.array(object({ a: S })) }),
  );
  expect((await whole.submit("")).value).toEqual({ size: null, tags: [], set: new Set(), rows: [] });
  expect((await whole.submit("tags=a&set=b")).value).toMatchObject({ tags: ["a"], set: new Set(["b"]) });
  expect(await errorsOf(object({ bio: S.nullable() }), "")).toEqual(["bio"]);
});
