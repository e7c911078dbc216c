import { once } from "node:events";
import { serve } from "@hono/node-server";
import { sValidator } from "@hono/standard-validator";
import { initTRPC, StandardSchemaV1Error } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { Hono } from "hono";
import { events } from "./events.js";

const HOST = "127.0.0.1";

// Without a formatter, a tRPC client learns only the first issue's message.
const t = initTRPC.create({
  errorFormatter: ({ shape, error }) => ({
    ...shape,
    data: { ...shape.data, issues: error.cause instanceof StandardSchemaV1Error ? error.cause.issues : undefined },
  }),
});

const router = t.router({
  push: t.procedure.input(events.push).mutation(({ input }) => input),
  issues: t.procedure.input(events.issues).mutation(({ input }) => input),
  pull_request: t.procedure.input(events.pull_request).mutation(({ input }) => input),
  release: t.procedure.input(events.release).mutation(({ input }) => input),
  workflow_job: t.procedure.input(events.workflow_job).mutation(({ input }) => input),
});

const app = new Hono().all("/trpc/*", (c) => fetchRequestHandler({ endpoint: "/trpc", req: c.req.raw, router }));

for (const [name, decoder] of Object.entries(events)) {
  app.post(
    `/webhooks/${name}`,
    // Without a hook, Hono's 400 would send the whole payload back.
    sValidator("json", decoder, (result, c) => (result.success ? undefined : c.json({ issues: result.error }, 400))),
    (c) => c.json(c.req.valid("json")),
  );
}

/**
 * Serves the routes and the procedures on a free loopback port.
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function listen() {
  const server = serve({ fetch: app.fetch, hostname: HOST, port: 0 });
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://${HOST}:${port}`, close: () => server.close() };
}
