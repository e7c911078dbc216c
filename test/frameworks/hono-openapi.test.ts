import { Validator } from "@seriousme/openapi-schema-validator";
import * as emu from "emu-decode";
import { Hono } from "hono";
import { describeRoute, generateSpecs, resolver, validator } from "hono-openapi";
import { expect, expectTypeOf, test } from "vitest";
import { category, type Vector, wind, windSchema } from "./decoders.ts";

const search = emu
  .params(emu.object({ q: emu.string.describe("Words to find"), page: emu.strToInt.default(1) }))
  .describe({ id: "Search" });
const counter = emu.object({ count: emu.strToInt });
const respondsWith = (schema: ReturnType<typeof resolver>) =>
  describeRoute({ responses: { 200: { description: "Done", content: { "application/json": { schema } } } } });

const app = new Hono()
  .post("/wind", validator("json", wind), (c) => {
    expectTypeOf(c.req.valid("json")).toEqualTypeOf<Vector>();
    return c.json(c.req.valid("json"));
  })
  .get("/wind/:direction/:speed", validator("param", wind), (c) => c.json(c.req.valid("param")))
  .get("/search", validator("query", search), (c) => c.json(c.req.valid("query")))
  .get("/categories", validator("query", emu.params(category)), (c) => c.json(c.req.valid("query")))
  .post("/categories", validator("json", category), (c) => c.json(c.req.valid("json")))
  .get("/input-side", respondsWith(resolver(counter)), (c) => c.json({ count: "1" }))
  .get("/output-side", respondsWith(resolver(counter, { options: { io: "output" } })), (c) => c.json({ count: 1 }));

const document = await generateSpecs(app);
const jsonOf = (schema: object) => ({ content: { "application/json": { schema } } });

test("the validator decodes and refuses", async () => {
  expect(await (await app.request("/wind/W/4.5")).json()).toEqual([4.5, 0]);
  expect(await (await app.request("/search?q=emu")).json()).toEqual({ q: "emu", page: 1 });
  expect((await app.request("/wind/up/4.5")).status).toBe(400);
});

test("the resolver's detached validate works", () => {
  const { validate } = resolver(wind);
  expect(validate({ direction: "W", speed: "2" })).toEqual({ value: [2, 0] });
  expect(validate(null)).toMatchObject({ issues: [{ code: "type" }] });
});

test("the document is valid OpenAPI", async () => {
  expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true });
});

test("an n-to-m decoder documents its input, as a body and as path parameters", () => {
  expect(document.paths["/wind"]?.post?.requestBody).toMatchObject({ required: true, ...jsonOf(windSchema) });
  expect(document.paths["/wind/{direction}/{speed}"]?.get?.parameters).toMatchObject([
    { in: "path", name: "direction", required: true, schema: windSchema.properties.direction },
    { in: "path", name: "speed", required: true, schema: windSchema.properties.speed },
  ]);
});

test("a named or recursive root still gives one query parameter for each key", () => {
  const parameters = document.paths["/search"]?.get?.parameters;
  expect(parameters).toMatchObject([
    { in: "query", name: "q", required: true, description: "Words to find" },
    { in: "query", name: "page", schema: { type: "string" } },
  ]);
  expect(parameters?.[1]).not.toHaveProperty("required");
  expect(document.paths["/categories"]?.get?.parameters).toMatchObject([{ name: "name" }, { name: "children" }]);
});

test("recursion moves into the document's components", () => {
  const children = { items: { $ref: expect.stringMatching(/^#\/components\/schemas\//) } };
  expect(document.paths["/categories"]?.post?.requestBody).toMatchObject(jsonOf({ properties: { children } }));
});

test.each([
  ["/input-side", "string"],
  ["/output-side", "integer"],
])("the response of %s documents a count of type %s", (path, type) => {
  expect(document.paths[path]?.get?.responses?.[200]).toMatchObject(jsonOf({ properties: { count: { type } } }));
});
