import { sValidator } from "@hono/standard-validator";
import * as emu from "emu-decode";
import { Hono } from "hono";
import { hc, type InferRequestType } from "hono/client";
import { describe, expect, expectTypeOf, test } from "vitest";
import { accountWithLookup, type Compass, type Vector, type WindInput, wind } from "./decoders.ts";
import * as forms from "./order-form.ts";

const search = emu.object({
  q: emu.string,
  page: emu.strToInt.default(1),
  sort: emu.match("asc", "desc").optional(),
  tag: emu.list(emu.string),
});
const headers = emu.combine({ version: emu.fromKey("x-version", emu.strToInt) });
const cookies = emu.object({ visits: emu.strToInt, dark: emu.flag.default(false) });
const { account, asked } = accountWithLookup();
const unreachable = emu.raw.checkAsync(() => Promise.reject(new Error("the database is down")));

const app = new Hono()
  .onError((error, c) => c.text(error.message, 500))
  .post("/json", sValidator("json", wind), (c) => {
    expectTypeOf(c.req.valid("json")).toEqualTypeOf<Vector>();
    return c.json(c.req.valid("json"));
  })
  .get("/query", sValidator("query", wind), (c) => c.json(c.req.valid("query")))
  .post("/form", sValidator("form", wind), (c) => c.json(c.req.valid("form")))
  .get("/param/:direction/:speed", sValidator("param", wind), (c) => c.json(c.req.valid("param")))
  .get("/header", sValidator("header", headers), (c) => c.json(c.req.valid("header")))
  .get("/cookie", sValidator("cookie", cookies), (c) => c.json(c.req.valid("cookie")))
  .get("/search", sValidator("query", emu.params(search)), (c) => c.json(c.req.valid("query")))
  .post("/register", sValidator("json", account), (c) => c.json(c.req.valid("json")))
  .get("/unreachable", sValidator("query", unreachable), (c) => c.text("passed"))
  .post(
    "/order",
    sValidator("form", emu.params(forms.order), (result, c) =>
      result.success ? undefined : c.json(emu.fieldErrors(result.error), 400),
    ),
    async (c) => {
      expectTypeOf(c.req.valid("form")).toEqualTypeOf<forms.Order>();
      return c.json(await forms.receiptFor(c.req.valid("form")));
    },
  );

const client = hc<typeof app>("http://localhost", { fetch: app.request });

async function answerOf(pending: Response | Promise<Pick<Response, "status" | "json">>) {
  const response = await pending;
  return { status: response.status, body: await response.json() };
}

const post = (path: string, body: BodyInit) => answerOf(app.request(path, { method: "POST", body }));
const passed = (body: unknown) => ({ status: 200, body });

describe("every target, through the typed client", () => {
  const west: WindInput = { direction: "W", speed: "4.5" };

  test.each([
    ["json", () => client.json.$post({ json: west }), [4.5, 0]],
    ["query", () => client.query.$get({ query: west }), [4.5, 0]],
    ["form", () => client.form.$post({ form: west }), [4.5, 0]],
    ["param", () => client.param[":direction"][":speed"].$get({ param: west }), [4.5, 0]],
    ["header", () => client.header.$get({ header: { "x-version": "2" } }), { version: 2 }],
    ["cookie", () => client.cookie.$get({ cookie: { visits: "3" } }), { visits: 3, dark: false }],
  ])("%s", async (_, send, output) => {
    expect(await answerOf(send())).toEqual(passed(output));
  });

  test("a request is typed by the Input, and a response by the Output", async () => {
    expectTypeOf<InferRequestType<typeof client.json.$post>>().toEqualTypeOf<{ json: WindInput }>();
    expectTypeOf<InferRequestType<typeof client.query.$get>>().toEqualTypeOf<{ query: WindInput }>();
    expectTypeOf<InferRequestType<typeof client.form.$post>["form"]["direction"]>().toEqualTypeOf<Compass>();
    expectTypeOf<InferRequestType<typeof client.header.$get>>().toEqualTypeOf<{ header: { "x-version": string } }>();
    const response = await client.cookie.$get({ cookie: { visits: "3" } });
    if (response.status === 200) expectTypeOf(await response.json()).toEqualTypeOf<{ visits: number; dark: boolean }>();
    // @ts-expect-error speed travels as text
    expect((await client.json.$post({ json: { direction: "W", speed: 4.5 } })).status).toBe(400);
  });

  test("a flat `params` query is typed by key", async () => {
    expectTypeOf<InferRequestType<typeof client.search.$get>["query"]>().toEqualTypeOf<{
      q: string;
      page?: string | undefined;
      sort?: "asc" | "desc" | undefined;
      tag?: string | string[] | undefined;
    }>();
    const found = await answerOf(client.search.$get({ query: { q: "emu", page: "", tag: ["a", "b"] } }));
    expect(found).toEqual(passed({ q: "emu", page: 1, tag: ["a", "b"] }));
    // @ts-expect-error not one of the two orders
    expect((await client.search.$get({ query: { q: "emu", sort: "up" } })).status).toBe(400);
    // @ts-expect-error q is required
    expect((await client.search.$get({ query: {} })).status).toBe(400);
  });

  test.each(["tag=a", "tag[]=a", "tag[0]=a", "tag.0=a"])("a query of %s is a list of one", async (query) => {
    expect((await answerOf(app.request(`/search?q=emu&${query}`))).body.tag).toEqual(["a"]);
  });
});

describe("a 400 response", () => {
  const secret = "hunter2";
  const bad = { direction: secret, speed: secret };
  const json = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(bad) };

  test.each([
    ["/json", json, ["direction", "speed"]],
    [`/query?${new URLSearchParams(bad)}`, {}, ["direction", "speed"]],
    ["/form", { method: "POST", body: new URLSearchParams(bad) }, ["direction", "speed"]],
    [`/param/${secret}/${secret}`, {}, ["direction", "speed"]],
    ["/header", { headers: { "x-version": secret } }, ["x-version"]],
    ["/cookie", { headers: { cookie: `visits=${secret}; dark=${secret}` } }, ["visits", "dark"]],
    [`/search?q=${secret}&q=${secret}`, {}, ["q"]],
  ])("of %s has issues that hold no request value", async (path, init, fields) => {
    const { status, body } = await answerOf(app.request(path, init));
    expect(status).toBe(400);
    expect(Object.keys(emu.fieldErrors(body.error))).toEqual(fields);
    expect(JSON.stringify(body.error)).not.toContain(secret);
    // The validator's own echo, which the manual warns of.
    expect(JSON.stringify(body.data)).toContain(secret);
  });

  test("names every key as missing when JSON comes without its content type", async () => {
    const { body } = await post("/json", JSON.stringify({ direction: "W", speed: "1" }));
    expect(body.error).toMatchObject([{ code: "missing" }, { code: "missing" }]);
  });
});

describe("a nested order form", () => {
  test("arrives decoded, with its upload", async () => {
    expect(await post("/order", forms.orderForm())).toEqual(passed(forms.receipt));
  });

  test("has no upload when the file input was left alone", async () => {
    const answer = await post("/order", forms.orderForm(forms.untouchedUpload));
    expect(answer).toEqual(passed({ ...forms.receipt, artwork: null }));
  });

  test("decodes the same when URL-encoded", async () => {
    const body = new URLSearchParams();
    for (const [name, value] of forms.orderForm()) if (typeof value === "string") body.append(name, value);
    expect(await post("/order", body)).toEqual(passed({ ...forms.receipt, artwork: null }));
  });

  test("gives a hook every mistake under its field", async () => {
    const answer = await post("/order", forms.orderForm(forms.mistakes));
    expect(answer).toEqual({ status: 400, body: forms.errorsOfMistakes });
  });

  test("with `items[][key]` names keeps even rows, and refuses uneven ones", async () => {
    const rows = "customer[email]=a@example.org&items[][sku]=mug&items[][qty]=2&items[][sku]=cap&items[][qty]=1";
    expect((await post("/order", new URLSearchParams(rows))).body.items).toEqual([
      { sku: "mug", qty: 2, wrap: false },
      { sku: "cap", qty: 1, wrap: false },
    ]);
    // Hono groups the values by name, which loses the row that a lone checkbox belongs to.
    expect(await post("/order", new URLSearchParams(`${rows}&items[][wrap]=on`))).toEqual({
      status: 400,
      body: { items: [expect.stringContaining("number the items")] },
    });
  });
});

describe("async checks", () => {
  const register = (name: string) => answerOf(client.register.$post({ json: { name, age: "3" } }));

  test("are awaited, once for each value that passed", async () => {
    expect(await register(" emu ")).toEqual(passed({ name: "emu", age: 3 }));
    expect((await register("root")).body.error).toEqual([{ code: "custom", message: "is taken", path: ["name"] }]);
    expect((await register("x")).body.error).toMatchObject([{ message: "is too short" }]);
    expect(asked).toEqual(["emu", "root"]);
  });

  test("send a rejection to the app's error handler", async () => {
    const response = await app.request("/unreachable");
    expect([response.status, await response.text()]).toEqual([500, "the database is down"]);
  });
});
