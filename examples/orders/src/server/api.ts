import type * as emu from "emu-decode";
import { Hono } from "hono";
import { describeRoute, resolver, validator } from "hono-openapi";
import { placed, refused } from "../decoders.ts";
import { errorsFor } from "./errors.ts";
import { incoming, place } from "./shop.ts";

const response = (description: string, decoder: emu.Decoder<unknown>) => ({
  description,
  content: { "application/json": { schema: resolver(decoder) } },
});

export const api = new Hono().post(
  "/orders",
  describeRoute({
    summary: "Place an order",
    responses: { 201: response("The order was placed", placed), 400: response("The order has faults", refused) },
  }),
  // Hono's own 400 would echo the whole request.
  validator("json", incoming.json, (result, c) =>
    result.success ? undefined : c.json({ errors: errorsFor(c.req.raw, result.error) }, 400),
  ),
  (c) => c.json(place(c.req.valid("json")), 201),
);
