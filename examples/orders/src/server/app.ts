import { readFile } from "node:fs/promises";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { type ServerType, serve } from "@hono/node-server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { build } from "esbuild";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { secureHeaders } from "hono/secure-headers";
import { openAPIRouteHandler } from "hono-openapi";
import { reactPage } from "../views/page.tsx";
import { receiptPage } from "../views/receipt.tsx";
import { api } from "./api.ts";
import { editForm } from "./edit-form.tsx";
import { orderList } from "./order-list.tsx";
import { plainForm } from "./plain-form.tsx";
import { find } from "./shop.ts";
import { router } from "./trpc.ts";

const style = await readFile(new URL("../views/style.css", import.meta.url), "utf8");

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL("../client/main.tsx", import.meta.url))],
  bundle: true,
  format: "esm",
  minify: true,
  write: false,
});
const script = outputFiles.map((file) => file.text).join("");

const app = new Hono();
// emu needs no `unsafe-eval`.
app.use(secureHeaders({ contentSecurityPolicy: { defaultSrc: ["'self'"] } }), bodyLimit({ maxSize: 16_384 }));
app.get("/", (c) => c.html(reactPage()));
app.get("/client.js", (c) => c.body(script, 200, { "content-type": "text/javascript; charset=utf-8" }));
app.get("/style.css", (c) => c.body(style, 200, { "content-type": "text/css" }));
app.get("/favicon.ico", (c) => c.body(null, 204));
app.get("/orders/:id", (c) => {
  const placed = find(c.req.param("id"));
  return placed ? c.html(receiptPage(placed)) : c.notFound();
});
app.route("/orders", orderList);
app.route("/orders", editForm);
app.route("/plain", plainForm);
app.route("/api", api);
app.all("/trpc/*", (c) =>
  fetchRequestHandler({ endpoint: "/trpc", req: c.req.raw, router, createContext: ({ req }) => ({ request: req }) }),
);
app.get(
  "/openapi.json",
  openAPIRouteHandler(app, {
    documentation: { info: { title: "Orders", description: "Written from the decoders.", version: "1.0.0" } },
  }),
);

/** Listens on loopback only. Port 0 takes any free one. */
export function listen(port: number): Promise<{ server: ServerType; origin: string }> {
  return new Promise((resolve, reject) => {
    const ready = (address: AddressInfo) => resolve({ server, origin: `http://127.0.0.1:${address.port}` });
    const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port }, ready).once("error", reject);
  });
}
