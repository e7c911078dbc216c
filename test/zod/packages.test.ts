// The packages are real. Each must give the handler the decoder's output, and refuse what the decoder refuses.
import { OpenAPIRegistry, OpenApiGeneratorV3, OpenApiGeneratorV31 } from "@asteasolutions/zod-to-openapi";
import { createRoute, OpenAPIHono, z } from "@hono/zod-openapi";
import { zValidator } from "@hono/zod-validator";
import { zodResolver } from "@hookform/resolvers/zod";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { Validator } from "@seriousme/openapi-schema-validator";
import * as emu from "emu-decode";
import { structuredOutput, toJsonSchema } from "emu-decode/json-schema";
import { toZod } from "emu-decode/zod";
import { Hono } from "hono";
import { zodResponseFormat } from "openai/helpers/zod";
import { createFormControl } from "react-hook-form";
import { initTRPC } from "trpc10";
import { describe, expect, expectTypeOf, test } from "vitest";

const { object, string: S, strToInt: I } = emu;

const stay = emu
  .strictObject({
    guest: S.check(emu.email()).checkAsync(async (email) => email !== "taken@example.org" || "is taken"),
    from: emu.integer.check(emu.gt(0)),
    to: emu.integer,
    note: S.nullable().optional().describe("For the host"),
  })
  .rule(["from", "to"], ({ from, to }) => to > from || "must be later");
const STAY = { guest: "a@example.org", from: 1, to: 2 };
const BAD_STAYS = [
  { ...STAY, to: 1 },
  { ...STAY, guest: "taken@example.org" },
  { ...STAY, extra: 1 },
  { ...STAY, from: "1" },
  {},
];

const paging = emu.params(
  emu.combine({ size: emu.fromKey("per_page", I.check(emu.max(50)).default(10).describe("Rows")) }),
);
const post = (body: unknown) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(body),
});

describe("@hono/zod-openapi", () => {
  const route = createRoute({
    method: "post",
    path: "/rooms/{id}",
    request: {
      params: toZod(object({ id: I })),
      query: toZod(paging),
      body: { required: true, content: { "application/json": { schema: toZod(stay).openapi("Stay") } } },
    },
    responses: {
      200: { description: "Booked", content: { "application/json": { schema: toZod(emu.array(emu.integer)) } } },
    },
  });
  const app = new OpenAPIHono().openapi(route, (c) => {
    expectTypeOf(c.req.valid("query")).toEqualTypeOf<{ size: number }>();
    expectTypeOf(c.req.valid("json")).toEqualTypeOf<emu.Infer<typeof stay>>();
    return c.json([c.req.valid("param").id, c.req.valid("query").size, c.req.valid("json").to], 200);
  });

  test("decodes a path, a query and a body", async () => {
    expect(await (await app.request("/rooms/7?per_page=", post(STAY))).json()).toEqual([7, 10, 2]);
    for (const body of BAD_STAYS) expect((await app.request("/rooms/7", post(body))).status).toBe(400);
    for (const url of ["/rooms/x", "/rooms/7?per_page=51"])
      expect((await app.request(url, post(STAY))).status).toBe(400);
  });

  test("writes a valid document in both versions", async () => {
    const info = { title: "Rooms", version: "1" };
    const [older, newer] = [
      app.getOpenAPIDocument({ openapi: "3.0.3", info }),
      app.getOpenAPI31Document({ openapi: "3.1.0", info }),
    ];
    for (const document of [older, newer]) {
      expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true });
      expect(document.paths?.["/rooms/{id}"]?.post?.parameters).toMatchObject([
        { name: "id", in: "path", required: true, schema: { type: "string" } },
        { name: "per_page", in: "query", required: false, description: "Rows", schema: { type: "string" } },
      ]);
    }
    expect(older.components?.schemas?.Stay).toMatchObject({
      required: ["guest", "from", "to"],
      additionalProperties: false,
      properties: {
        guest: { type: "string" },
        from: { type: "integer", minimum: 0, exclusiveMinimum: true },
        note: { type: "string", nullable: true, description: "For the host" },
      },
    });
    expect(newer.components?.schemas?.Stay).toMatchObject({
      properties: { from: { exclusiveMinimum: 0 }, note: { type: ["string", "null"] } },
    });
  });
});

test.each([
  ["3.0.3", OpenApiGeneratorV3],
  ["3.1.0", OpenApiGeneratorV31],
])("@asteasolutions/zod-to-openapi writes named, recursive and mixed schemas as %s", async (openapi, Generator) => {
  const money = object({ cents: emu.integer }).describe({ id: "Money" });
  const comment: emu.Decoder<unknown> = object({ text: S, replies: emu.array(emu.lazy(() => comment)) }).describe({
    id: "Comment",
  });
  const shape = emu.oneOf(
    object({ kind: emu.match("dot") }),
    object({ kind: emu.match("box"), at: emu.tuple(emu.number, S) }),
  );
  const registry = new OpenAPIRegistry();
  const parts = {
    price: toZod(money),
    prices: toZod(emu.record(S, money)),
    comment: toZod(comment),
    shape: toZod(shape),
  };
  registry.register("Page", z.object({ ...parts, title: toZod(S.check(emu.maxLength(9))).openapi({ example: "Hi" }) }));
  const document = new Generator(registry.definitions).generateDocument({
    openapi,
    info: { title: "Pages", version: "1" },
  });
  expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true });
  const named = (name: string) => ({ $ref: `#/components/schemas/${name}` });
  expect(document.components?.schemas).toMatchObject({
    Money: { type: "object", required: ["cents"] },
    Comment: { properties: { replies: { type: "array", items: named("Comment") } } },
    Page: {
      properties: {
        price: named("Money"),
        prices: { additionalProperties: named("Money") },
        comment: named("Comment"),
        shape: { anyOf: [{ properties: { kind: { enum: ["dot"] } } }, { required: ["kind", "at"] }] },
        title: { type: "string", maxLength: 9, example: "Hi" },
      },
    },
  });
});

test("@hono/zod-validator decodes a body, a form and headers", async () => {
  const app = new Hono()
    .post("/json", zValidator("json", toZod(stay)), (c) => c.json(c.req.valid("json").to))
    .post("/form", zValidator("form", toZod(paging)), (c) => c.json(c.req.valid("form").size))
    .get("/header", zValidator("header", toZod(emu.fromKey("X-Count", I))), (c) => c.json(c.req.valid("header") + 1));
  const form = (text: string) => app.request("/form", { method: "POST", body: new URLSearchParams(text) });
  const header = (count: string) => app.request("/header", { headers: { "x-count": count } });
  const answers = [await app.request("/json", post(STAY)), await form("per_page=5"), await header("3")];
  expect(await Promise.all(answers.map((answer) => answer.json()))).toEqual([2, 5, 4]);
  for (const body of BAD_STAYS) expect((await app.request("/json", post(body))).status).toBe(400);
  expect([(await form("per_page=x")).status, (await header("x")).status]).toEqual([400, 400]);
});

describe("zodResolver", () => {
  const person = object({ name: emu.trimmed.check(emu.nonEmpty()), pets: emu.array(object({ age: I })) });

  test("gives the form the Input, and the handler the Output", async () => {
    const form = createFormControl({
      resolver: zodResolver(toZod(person)),
      defaultValues: { name: " Ada", pets: [{ age: "3" }] },
    });
    const seen: unknown[] = [];
    const submit = form.handleSubmit(
      (value) => seen.push(expectTypeOf(value).toEqualTypeOf<emu.Infer<typeof person>>() && value),
      (errors) => seen.push(errors.pets?.[0]?.age?.message),
    );
    await submit();
    form.setValue("pets.0.age", "old");
    await submit();
    expect(seen).toEqual([{ name: "Ada", pets: [{ age: 3 }] }, expect.stringContaining("whole number")]);
  });

  test("holds back a form whose only issue is at the root", async () => {
    const resolver = zodResolver(toZod(person.check(() => "no")));
    const seen: string[] = [];
    await createFormControl({ resolver, defaultValues: { name: "Ada", pets: [] } }).handleSubmit(
      () => seen.push("submitted"),
      () => seen.push("held back"),
    )();
    expect(seen).toEqual(["held back"]);
  });
});

test("@modelcontextprotocol/sdk 1 lists a tool's keys, and refuses bad arguments", async () => {
  const server = new McpServer({ name: "rooms", version: "1" });
  const said = (value: unknown) => ({ content: [{ type: "text" as const, text: JSON.stringify(value) }] });
  const either = emu.oneOf(object({ id: emu.integer }), object({ name: S }));
  server.registerTool("book", { inputSchema: toZod(stay) }, ({ to }) => said(to satisfies number));
  server.registerTool("list", { inputSchema: toZod(paging) }, ({ size }) => said(size satisfies number));
  server.registerTool("find", { inputSchema: toZod(either) }, (value) => said(value));
  const client = new Client({ name: "test", version: "1" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);

  const { tools } = await client.listTools();
  const expected = [stay, paging, either].map((decoder) => toJsonSchema(decoder, { target: "draft-07" }));
  expect(tools.map(({ inputSchema }) => inputSchema)).toEqual(expected);
  expect(await client.callTool({ name: "book", arguments: STAY })).toEqual(said(2));
  expect(await client.callTool({ name: "list", arguments: { per_page: "5" } })).toEqual(said(5));
  for (const bad of BAD_STAYS) expect((await client.callTool({ name: "book", arguments: bad })).isError).toBe(true);
  expect((await client.callTool({ name: "find", arguments: { id: "1" } })).isError).toBe(true);
  await client.close();
});

test("tRPC 10 takes the Input, and gives the Output", async () => {
  const t = initTRPC.create();
  const router = t.router({
    book: t.procedure.input(toZod(stay)).mutation(({ input }) => input.to),
    next: t.procedure.input(toZod(I)).query(({ input }) => input + 1),
  });
  const caller = t.createCallerFactory(router)({});
  expect([await caller.book(STAY), await caller.next("1")]).toEqual([2, 2]);
  for (const bad of BAD_STAYS) await expect(caller.book(bad as never)).rejects.toMatchObject({ code: "BAD_REQUEST" });
  // @ts-expect-error the Input is text
  await expect(caller.next(1)).rejects.toMatchObject({ code: "BAD_REQUEST" });
});

test("OpenAI's zodResponseFormat asks for the schema of structuredOutput, and decodes the answer", () => {
  const event = structuredOutput(object({ day: emu.strToDate, seats: emu.integer.check(emu.min(1)).optional() }));
  const format = zodResponseFormat(toZod(event), "event");
  expect(format.json_schema.schema).toEqual(toJsonSchema(event, { target: "draft-07" }));
  const value = format.$parseRaw('{"day":"2026-05-09","seats":null}');
  expectTypeOf(value).toEqualTypeOf<emu.Infer<typeof event>>();
  expect(value).toEqual({ day: new Date("2026-05-09") });
  expect(() => format.$parseRaw('{"day":"2026-05-09","seats":0}')).toThrow("seats");
});
