import * as z from "zod";
import { reshapeParams, reshapeWind, VARIANTS } from "../workloads.js";

export const schemas = {
  flat: () =>
    z.object({
      id: z.int(),
      name: z.string(),
      score: z.number(),
      active: z.boolean(),
      city: z.string(),
      visits: z.int(),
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
