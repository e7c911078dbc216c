import * as v from "@badrap/valita";
import { regexes } from "zod";
import { reshapeParams, reshapeWind, VARIANTS } from "../workloads.js";

const integer = () => v.number().assert(Number.isInteger);
const among = (...names) => v.union(...names.map((name) => v.literal(name)));
const numeral = (isRight) =>
  v.string().chain((text) => {
    const value = Number(text);
    return isRight(value) ? v.ok(value) : v.err("not a number");
  });

const STRIP = { mode: "strip" };

/** Valita is no Standard Schema, so it is called through `try`. */
export const entryOf = (schema) => ({ validate: (input) => schema.try(input, STRIP) });

export const jobs = { guard: (schema) => (input) => schema.try(input, { mode: "passthrough" }).ok };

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
      note: v.string().optional(),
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
        nickname: v.string().optional(),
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
        state: among("open", "closed"),
        title: v.string(),
        body: v.string().nullable(),
        draft: v.boolean(),
        user,
        labels: v.array(v.object({ name: v.string(), color: v.string() })),
        assignees: v.array(user),
        head: branch,
        base: branch,
        merged_at: v.string().nullable(),
      }),
      repository: v.object({ id: v.number(), full_name: v.string(), private: v.boolean(), owner: user }),
      installation: v.object({ id: v.number() }).optional(),
      sender: user,
    });
  },
  geojson() {
    const polygon = v.array(v.array(v.tuple([v.number(), v.number()])));
    const geometry = v.union(
      v.object({ type: v.literal("Polygon"), coordinates: polygon }),
      v.object({ type: v.literal("MultiPolygon"), coordinates: v.array(polygon) }),
    );
    const feature = v.object({ type: v.literal("Feature"), properties: v.object({ cca2: v.string() }), geometry });
    return v.object({ type: v.literal("FeatureCollection"), features: v.array(feature) });
  },
  variants: () =>
    v.array(
      v.union(
        ...VARIANTS.map((type) => v.object({ type: v.literal(type), at: v.number(), [`${type}Target`]: v.string() })),
      ),
    ),
  params: () =>
    v
      .object({
        q: v.string(),
        page: numeral(Number.isInteger).optional(() => 1),
        per_page: numeral(Number.isInteger),
        min_price: numeral(Number.isFinite),
        max_price: numeral(Number.isFinite),
        in_stock: among("true", "false").map((text) => text === "true"),
      })
      .map(reshapeParams),
  wind: () => v.object({ direction: among("N", "E", "S", "W"), speed: numeral(Number.isFinite) }).map(reshapeWind),
  form: () =>
    v.object({
      name: v.string().assert((text) => text.length >= 1 && text.length <= 80),
      // Valita has no formats, so it borrows Zod's pattern.
      email: v.string().assert((text) => regexes.email.test(text)),
      password: v.string().assert((text) => text.length >= 8),
      age: v.number().assert((age) => Number.isInteger(age) && age >= 18 && age <= 130),
      zip: v.string().assert((text) => /^\d{5}$/.test(text)),
      newsletter: v.boolean().optional(),
    }),
  tree() {
    const tree = v.lazy(() => v.object({ name: v.string(), size: v.number(), children: v.array(tree) }));
    return tree;
  },
};
