import * as v from "valibot";
import { reshapeParams, reshapeWind, VARIANTS } from "../workloads.js";

const integer = () => v.pipe(v.number(), v.integer());

export const jobs = { guard: (schema) => (input) => v.is(schema, input) };

export const schemas = {
  flat: () =>
    v.object({
      id: integer(),
      name: v.string(),
      score: v.number(),
      active: v.boolean(),
      city: v.string(),
      visits: integer(),
    }),
  invoice: () =>
    v.object({
      id: v.number(),
      number: v.string(),
      currency: v.string(),
      total: v.number(),
      paid: v.boolean(),
      note: v.optional(v.string()),
      seller: v.object({
        company: v.string(),
        taxId: v.string(),
        iban: v.string(),
        phone: v.string(),
        verified: v.boolean(),
      }),
      buyer: v.object({
        name: v.string(),
        email: v.string(),
        points: v.number(),
        member: v.boolean(),
        nickname: v.optional(v.string()),
        address: v.object({
          street: v.string(),
          city: v.string(),
          zip: v.string(),
          country: v.string(),
          floor: v.number(),
          business: v.boolean(),
        }),
      }),
      lines: v.array(
        v.object({
          sku: v.string(),
          title: v.string(),
          qty: v.number(),
          price: v.number(),
          rate: v.number(),
          taxed: v.boolean(),
          unit: v.string(),
        }),
      ),
    }),
  webhook() {
    const user = v.object({ login: v.string(), id: v.number(), type: v.string(), site_admin: v.boolean() });
    const branch = v.object({ ref: v.string(), sha: v.string(), user });
    return v.object({
      action: v.string(),
      number: v.number(),
      pull_request: v.object({
        id: v.number(),
        state: v.picklist(["open", "closed"]),
        title: v.string(),
        body: v.nullable(v.string()),
        draft: v.boolean(),
        user,
        labels: v.array(v.object({ name: v.string(), color: v.string() })),
        assignees: v.array(user),
        head: branch,
        base: branch,
        merged_at: v.nullable(v.string()),
      }),
      repository: v.object({ id: v.number(), full_name: v.string(), private: v.boolean(), owner: user }),
      installation: v.optional(v.object({ id: v.number() })),
      sender: user,
    });
  },
  geojson() {
    const polygon = v.array(v.array(v.tuple([v.number(), v.number()])));
    const geometry = v.variant("type", [
      v.object({ type: v.literal("Polygon"), coordinates: polygon }),
      v.object({ type: v.literal("MultiPolygon"), coordinates: v.array(polygon) }),
    ]);
    const feature = v.object({ type: v.literal("Feature"), properties: v.object({ cca2: v.string() }), geometry });
    return v.object({ type: v.literal("FeatureCollection"), features: v.array(feature) });
  },
  variants: () =>
    v.array(
      v.variant(
        "type",
        VARIANTS.map((type) => v.object({ type: v.literal(type), at: v.number(), [`${type}Target`]: v.string() })),
      ),
    ),
  params() {
    const whole = v.pipe(v.string(), v.toNumber(), v.integer());
    const decimal = v.pipe(v.string(), v.toNumber());
    const fields = v.object({
      q: v.string(),
      page: v.optional(whole, "1"),
      per_page: whole,
      min_price: decimal,
      max_price: decimal,
      in_stock: v.pipe(v.string(), v.parseBoolean()),
    });
    return v.pipe(fields, v.transform(reshapeParams));
  },
  wind: () =>
    v.pipe(
      v.object({ direction: v.picklist(["N", "E", "S", "W"]), speed: v.pipe(v.string(), v.toNumber()) }),
      v.transform(reshapeWind),
    ),
  form: () =>
    v.object({
      name: v.pipe(v.string(), v.minLength(1), v.maxLength(80)),
      email: v.pipe(v.string(), v.email()),
      password: v.pipe(v.string(), v.minLength(8)),
      age: v.pipe(v.number(), v.integer(), v.minValue(18), v.maxValue(130)),
      zip: v.pipe(v.string(), v.regex(/^\d{5}$/)),
      newsletter: v.optional(v.boolean()),
    }),
  tree() {
    const tree = v.object({ name: v.string(), size: v.number(), children: v.array(v.lazy(() => tree)) });
    return tree;
  },
};
