// What docs/frameworks.md says that a host does to input before emu sees it, or to issues afterwards.
import { sValidator } from "@hono/standard-validator";
import { FieldApi, FormApi } from "@tanstack/form-core";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import * as emu from "emu-decode";
import { Hono } from "hono";
import { hc } from "hono/client";
import { expect, test } from "vitest";

const { list, object, string } = emu;

test("TanStack Form shows an issue inside a text field only from that field's own validator", async () => {
  const filter = emu.json(object({ n: emu.number }));
  const errorsWith = async (isOnField: boolean) => {
    const form = new FormApi({
      defaultValues: { filter: '{"n":"x"}' },
      validators: {
        onSubmit: object({ filter: isOnField ? string : filter }) as emu.Decoder<unknown, { filter: string }>,
      },
    });
    const field = new FieldApi({
      form,
      name: "filter",
      validators: { onSubmit: (isOnField ? filter : string) as emu.Decoder<unknown, string> },
    });
    form.mount();
    field.mount();
    await form.handleSubmit();
    return [field.state.meta.errors.length, form.state.isSubmitted];
  };
  expect([await errorsWith(false), await errorsWith(true)]).toEqual([
    [0, false],
    [1, false],
  ]);
});

test("Hono joins repeated headers, and keeps the first of repeated cookies", async () => {
  const tags = object({ tag: list(string) });
  const app = new Hono().get("/", sValidator("header", tags), sValidator("cookie", tags), (c) =>
    c.json([c.req.valid("header"), c.req.valid("cookie")]),
  );
  const headers: [string, string][] = [
    ["tag", "a"],
    ["tag", "b"],
    ["cookie", "tag=a; tag=b"],
  ];
  expect(await (await app.request("/", { headers })).json()).toEqual([{ tag: ["a, b"] }, { tag: ["a"] }]);
});

test("Hono's record regroups unnumbered rows", async () => {
  const rows = emu.params(emu.fromKey("r", list(emu.raw)));
  const query = "r[][a]=1&r[][a]=2&r[][b]=3&r[][b]=4";
  const app = new Hono().get("/", sValidator("query", rows), (c) => c.json(c.req.valid("query").length));
  expect([await (await app.request(`/?${query}`)).json(), rows.runOrThrow(query).length]).toEqual([2, 3]);
});

test("hc types a form by params, and not by formData", async () => {
  const app = new Hono()
    .post("/params", sValidator("form", emu.params(object({ a: string }))), (c) => c.json(c.req.valid("form")))
    .post("/data", sValidator("form", emu.formData(object({ a: string }))), (c) => c.json(c.req.valid("form")));
  const client = hc<typeof app>("http://localhost", { fetch: app.request });
  expect(await (await client.params.$post({ form: { a: "x" } })).json()).toEqual({ a: "x" });
  // @ts-expect-error the form would have to have the members of a FormData
  await client.data.$post({ form: { a: "x" } });
});

test("tRPC adds lastEventId on reconnect, and its output decoder does not see a subscription's events", async () => {
  const t = initTRPC.create();
  async function* events() {
    yield "not a number";
  }
  const router = t.router({
    strict: t.procedure.input(emu.strictObject({ room: string })).subscription(events),
    checked: t.procedure
      .input(object({ room: string }))
      .output(emu.raw.check((value) => value !== "not a number"))
      .subscription(events),
  });
  const reconnect = async (path: string) => {
    const req = new Request(`http://localhost/trpc/${path}?input={"room":"a"}`, { headers: { "last-event-id": "7" } });
    return (await fetchRequestHandler({ endpoint: "/trpc", req, router })).text();
  };
  expect(await reconnect("strict")).toMatch(/lastEventId.{1,3} is not allowed/);
  expect(await reconnect("checked")).toContain('data: "not a number"');
});
