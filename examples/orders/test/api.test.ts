import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { after, test } from "node:test";
import { Validator } from "@seriousme/openapi-schema-validator";
import { listen } from "../src/server/app.ts";
import { orders } from "../src/server/shop.ts";
import { DECODED } from "./support.ts";

const { server, origin } = await listen(0);
after(() => server.close());

const post = (path: string, body: unknown, language = "*") =>
  fetch(origin + path, {
    method: "POST",
    headers: { "content-type": "application/json", "accept-language": language },
    body: JSON.stringify(body),
  });

const WRONG = { ...DECODED, items: [{ coffee: "tea", bags: 0 }], coupon: "my-secret" };
const ERRORS = {
  "items[0].coffee": ["Choose espresso, filter, or decaf."],
  "items[0].bags": ["Enter 1 or more."],
  coupon: ["We do not know this coupon."],
};

test("the JSON API decodes an order, and drops unknown keys", async () => {
  const response = await post("/api/orders", { ...DECODED, coupon: "emu10", paid: true });
  assert.deepEqual([response.status, await response.json()], [201, { id: orders.length }]);
  assert.deepEqual(orders.at(-1)?.order, DECODED);
});

test("the JSON API reports every fault, and echoes nothing", async () => {
  const response = await post("/api/orders", WRONG);
  assert.deepEqual([response.status, await response.json()], [400, { errors: ERRORS }]);
});

test("tRPC reports every fault", async () => {
  const { error } = await (await post("/trpc/placeOrder", WRONG)).json();
  assert.deepEqual([error.data.code, error.data.fieldErrors], ["BAD_REQUEST", ERRORS]);
});

test("both answer in the most wanted language that the shop has", async () => {
  const wish = "ja, en;q=0.2, fr-CA;q=0.8, de;q=0";
  const { errors } = await (await post("/api/orders", WRONG, wish)).json();
  const { error } = await (await post("/trpc/placeOrder", WRONG, wish)).json();
  assert.deepEqual([errors["items[0].bags"], error.data.fieldErrors], [["Saisissez au moins 1."], errors]);
});

test("requests that no form sends are refused", async () => {
  const statuses = [
    await post("/plain", {}),
    await fetch(`${origin}/plain`, { method: "POST", body: new URLSearchParams("customer=1&customer.name=2") }),
    await fetch(`${origin}/orders/first`),
    await post("/api/orders", "x".repeat(20_000)),
  ].map((response) => response.status);
  assert.deepEqual(statuses, [400, 422, 404, 413]);
});

test("the OpenAPI document is valid, and describes the decoders", async () => {
  const document = await (await fetch(`${origin}/openapi.json`)).json();
  assert.deepEqual(await new Validator().validate(structuredClone(document)), { valid: true });
  const { requestBody, responses } = document.paths["/api/orders"].post;
  const { properties, required } = requestBody.content["application/json"].schema;
  assert.deepEqual(required, ["customer", "items", "delivery"]);
  assert.deepEqual(properties.items.items.properties.coffee.enum, ["espresso", "filter", "decaf"]);
  assert.equal(properties.items.minItems, 1);
  assert.equal(properties.coupon.description, "A coupon code, in any case");
  assert.equal(responses[201].content["application/json"].schema.properties.id.type, "integer");
});

test("the start script's entry serves on loopback, at PORT", { timeout: 60_000 }, async (t) => {
  const child = spawn(process.execPath, ["--import", "tsx", "src/server/main.ts"], {
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  t.after(() => child.kill());
  const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(await once(child.stdout, "data"))) ?? [""];
  assert.match(await (await fetch(address)).text(), /Order coffee/);
});
