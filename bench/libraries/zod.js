import qs from "qs";
import * as z from "zod";
import { reshapeParams, reshapeShipment, reshapeWind, VARIANTS } from "../workloads.js";

export const jobs = {
  guard: (schema) => (input) => z.validate(schema, input),
  form: (schema) => (body) => schema.parse(qs.parse(body, { allowDots: true })),
  writer: (schema) => (value) => z.encode(schema, value),
};

/** @type {(number: () => z.ZodNumber, gift: z.ZodType) => z.ZodType} */
export const orderWith = (number, gift) =>
  z.object({
    customer: z.object({
      name: z.string(),
      email: z.email(),
      address: z.object({ street: z.string(), city: z.string() }),
    }),
    items: z.array(z.object({ sku: z.string(), qty: number().int().min(1), price: number() })),
    tags: z.array(z.string()),
    gift: gift.default(false),
  });

const numeral = (number) => z.codec(z.string(), number, { decode: Number, encode: String });

export const schemas = {
  order: () => orderWith(z.coerce.number, z.stringbool()),
  shipment: () =>
    z.codec(
      z.object({
        shipmentID: numeral(z.int()),
        address: z.object({ city: z.string() }),
        sent_at: z.codec(z.string(), z.date(), {
          decode: (text) => new Date(text),
          encode: (date) => date.toISOString(),
        }),
        parcels: z.array(z.object({ code: z.string(), kg: numeral(z.number()) })),
      }),
      z.any(),
      {
        decode: reshapeShipment,
        encode: ({ id, city, sent, parcels }) => ({ shipmentID: id, address: { city }, sent_at: sent, parcels }),
      },
    ),
  flat: () =>
    z.object({
      id: z.int(),
      name: z.string(),
      score: z.number(),
      active: z.boolean(),
      city: z.string(),
      visits: z.int(),
    }),
  invoice: () =>
    z.object({
      id: z.number(),
      number: z.string(),
      currency: z.string(),
      total: z.number(),
      paid: z.boolean(),
      note: z.string().optional(),
      seller: z.object({
        company: z.string(),
        taxId: z.string(),
        iban: z.string(),
        phone: z.string(),
        verified: z.boolean(),
      }),
      buyer: z.object({
        name: z.string(),
        email: z.string(),
        points: z.number(),
        member: z.boolean(),
        nickname: z.string().optional(),
        address: z.object({
          street: z.string(),
          city: z.string(),
          zip: z.string(),
          country: z.string(),
          floor: z.number(),
          business: z.boolean(),
        }),
      }),
      lines: z.array(
        z.object({
          sku: z.string(),
          title: z.string(),
          qty: z.number(),
          price: z.number(),
          rate: z.number(),
          taxed: z.boolean(),
          unit: z.string(),
        }),
      ),
    }),
  webhook() {
    const user = z.object({ login: z.string(), id: z.number(), type: z.string(), site_admin: z.boolean() });
    const branch = z.object({ ref: z.string(), sha: z.string(), user });
    return z.object({
      action: z.string(),
      number: z.number(),
      pull_request: z.object({
        id: z.number(),
        state: z.enum(["open", "closed"]),
        title: z.string(),
        body: z.string().nullable(),
        draft: z.boolean(),
        user,
        labels: z.array(z.object({ name: z.string(), color: z.string() })),
        assignees: z.array(user),
        head: branch,
        base: branch,
        merged_at: z.string().nullable(),
      }),
      repository: z.object({ id: z.number(), full_name: z.string(), private: z.boolean(), owner: user }),
      installation: z.object({ id: z.number() }).optional(),
      sender: user,
    });
  },
  geojson() {
    const polygon = z.array(z.array(z.tuple([z.number(), z.number()])));
    const geometry = z.discriminatedUnion("type", [
      z.object({ type: z.literal("Polygon"), coordinates: polygon }),
      z.object({ type: z.literal("MultiPolygon"), coordinates: z.array(polygon) }),
    ]);
    const feature = z.object({ type: z.literal("Feature"), properties: z.object({ cca2: z.string() }), geometry });
    return z.object({ type: z.literal("FeatureCollection"), features: z.array(feature) });
  },
  variants: () =>
    z.array(
      z.discriminatedUnion(
        "type",
        VARIANTS.map((type) => z.object({ type: z.literal(type), at: z.number(), [`${type}Target`]: z.string() })),
      ),
    ),
  params: () =>
    z
      .object({
        q: z.string(),
        page: z.coerce.number().int().default(1),
        per_page: z.coerce.number().int(),
        min_price: z.coerce.number(),
        max_price: z.coerce.number(),
        in_stock: z.stringbool(),
      })
      .transform(reshapeParams),
  wind: () => z.object({ direction: z.enum(["N", "E", "S", "W"]), speed: z.coerce.number() }).transform(reshapeWind),
  form: () =>
    z.object({
      name: z.string().min(1).max(80),
      email: z.email(),
      password: z.string().min(8),
      age: z.int().min(18).max(130),
      zip: z.string().regex(/^\d{5}$/),
      newsletter: z.boolean().optional(),
    }),
  tree() {
    const tree = z.object({
      name: z.string(),
      size: z.number(),
      get children() {
        return z.array(tree);
      },
    });
    return tree;
  },
};
