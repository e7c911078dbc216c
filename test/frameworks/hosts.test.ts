// Hosts that need a recipe, and the trap that each recipe avoids.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { type ConditionalSchemaConverter, OpenAPIGenerator } from "@orpc/openapi";
import { call, os } from "@orpc/server";
import { Validator } from "@seriousme/openapi-schema-validator";
import { createMemoryHistory, createRootRoute, createRoute, createRouter } from "@tanstack/react-router";
import * as emu from "emu-decode";
import { toJsonSchema } from "emu-decode/json-schema";
import express from "express";
import Fastify, { type FastifySchemaCompiler } from "fastify";
import { describe, expect, test } from "vitest";

describe("TanStack Router", () => {
  function matchFor(page: emu.Decoder<number>, url: string) {
    const root = createRootRoute();
    const list = createRoute({ getParentRoute: () => root, path: "/list", validateSearch: emu.object({ page }) });
    const router = createRouter({
      routeTree: root.addChildren([list]),
      history: createMemoryHistory({ initialEntries: [url] }),
    });
    return router.matchRoutes(router.latestLocation).at(-1);
  }

  test("has parsed a number before it validates", () => {
    expect(`${matchFor(emu.strToInt, "/list?page=2")?.searchError}`).toContain("expected a string, got a number");
    const pages = ["?page=2", "?page=x", ""].map((query) => matchFor(emu.asInteger.catch(1), `/list${query}`)?.search);
    expect(pages).toEqual([{ page: 2 }, { page: 1 }, { page: 1 }]);
  });
});

describe("Fastify", () => {
  const querystring = emu.params(emu.object({ page: emu.strToInt }));
  const verdict = (result: emu.Result<unknown>) =>
    result.ok ? { value: result.value } : { error: new emu.DecodeError(result.issues) };

  async function answers(compiler?: FastifySchemaCompiler<emu.Decoder<unknown>>) {
    const app = Fastify();
    if (compiler) app.setValidatorCompiler(compiler);
    app.get("/", { schema: { querystring } }, async (request) => request.query);
    const [good, bad] = [await app.inject("/?page=2"), await app.inject("/?page=x")];
    return [good.json(), bad.statusCode];
  }

  test("decodes through a validator compiler", async () => {
    expect(
      await answers(
        ({ schema }) =>
          (input) =>
            verdict(schema.run(input)),
      ),
    ).toEqual([{ page: 2 }, 400]);
  });

  test("validates nothing without one", async () => {
    expect(await answers()).toEqual([{ page: "2" }, 200]);
  });

  test("lets bad input through an async one that returns its error", async () => {
    const [, status] = await answers(
      ({ schema }) => (async (input: unknown) => verdict(await schema.runAsync(input))) as never,
    );
    expect(status).toBe(200);
  });
});

describe("oRPC", () => {
  const search = os
    .route({ method: "GET", path: "/search" })
    .input(emu.object({ size: emu.strToInt.check(emu.min(1), emu.max(50)).default(20) }))
    .output(emu.object({ size: emu.integer, at: emu.date }))
    .handler(({ input }) => ({ ...input, at: new Date(0) }));

  const converter: ConditionalSchemaConverter = {
    condition: (schema) => schema?.["~standard"].vendor === "emu",
    convert(schema, { strategy }) {
      const decoder = schema as emu.Decoder<unknown>;
      const { $schema: _, ...written } = toJsonSchema(decoder, { io: strategy, view: "parameters" });
      return [!decoder.accepts(undefined), written];
    },
  };

  test("takes a decoder as it is", async () => {
    expect(await call(search, { size: "5" })).toMatchObject({ size: 5 });
    await expect(call(search, { size: "0" })).rejects.toMatchObject({ code: "BAD_REQUEST" });
  });

  test("documents it only through a converter", async () => {
    expect(JSON.stringify(await new OpenAPIGenerator().generate({ search }))).not.toContain("size");
    const document = await new OpenAPIGenerator({ schemaConverters: [converter] }).generate({ search });
    expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true });
    expect(document.paths?.["/search"]?.get).toMatchObject({
      parameters: [{ name: "size", in: "query", schema: { type: "integer", minimum: 1, maximum: 50, default: 20 } }],
      responses: {
        200: { content: { "application/json": { schema: { properties: { at: { format: "date-time" } } } } } },
      },
    });
  });
});

describe("Express", () => {
  const form = emu.params(
    emu.object({ items: emu.list(emu.object({ q: emu.strToInt })), m: emu.record(emu.string, emu.string).optional() }),
  );

  async function post(extended: boolean, body: string): Promise<unknown> {
    const app = express().post("/", express.urlencoded({ extended }), (request, response) =>
      response.json(form.run(request.body)),
    );
    const server = app.listen(0, "127.0.0.1");
    await once(server, "listening");
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    return fetch(url, { method: "POST", body: new URLSearchParams(body) })
      .then((response) => response.json())
      .finally(() => server.close());
  }

  test.each([
    ["items[][q]=1&items[][q]=2", { items: [{ q: 1 }, { q: 2 }] }],
    ["m[5]=x", { items: [], m: { 5: "x" } }],
  ])("keeps %s whole with its default parser only", async (body, value) => {
    expect(await post(false, body)).toEqual({ ok: true, value });
    expect(await post(true, body)).toMatchObject({ ok: false });
  });
});
