// The programs of test/size/programs.js, as the peers write them.

const ZOD_ORDER = `z.object({
  id: z.uuid(),
  email: z.email(),
  name: z.string().trim().min(1).max(80),
  phone: z.string().regex(/^[+0-9 ]+$/).optional(),
  website: z.url().optional(),
  born: z.iso.date(),
  plan: z.enum(["free", "team", "business"]),
  seats: z.int().min(1).max(500),
  discount: z.number().min(0).max(1).default(0),
  currency: z.enum(["EUR", "USD"]).default("EUR"),
  coupon: z.string().nullable(),
  note: z.string().max(500).optional(),
  newsletter: z.boolean(),
  terms: z.boolean().refine((ticked) => ticked),
  tags: z.array(z.string()).max(10),
  address: z.object({
    street: z.string(),
    city: z.string(),
    postcode: z.string().regex(/^[0-9]{5}$/),
    country: z.string().length(2),
  }),
  items: z.array(z.object({ sku: z.string(), quantity: z.int().min(1), price: z.number().gt(0), gift: z.boolean() })).min(1),
})`;

const MINI_ORDER = `z.object({
  id: z.uuid(),
  email: z.email(),
  name: z.string().check(z.trim(), z.minLength(1), z.maxLength(80)),
  phone: z.optional(z.string().check(z.regex(/^[+0-9 ]+$/))),
  website: z.optional(z.url()),
  born: z.iso.date(),
  plan: z.enum(["free", "team", "business"]),
  seats: z.int().check(z.gte(1), z.lte(500)),
  discount: z._default(z.number().check(z.gte(0), z.lte(1)), 0),
  currency: z._default(z.enum(["EUR", "USD"]), "EUR"),
  coupon: z.nullable(z.string()),
  note: z.optional(z.string().check(z.maxLength(500))),
  newsletter: z.boolean(),
  terms: z.boolean().check(z.refine((ticked) => ticked)),
  tags: z.array(z.string()).check(z.maxLength(10)),
  address: z.object({
    street: z.string(),
    city: z.string(),
    postcode: z.string().check(z.regex(/^[0-9]{5}$/)),
    country: z.string().check(z.length(2)),
  }),
  items: z.array(z.object({
    sku: z.string(),
    quantity: z.int().check(z.gte(1)),
    price: z.number().check(z.gt(0)),
    gift: z.boolean(),
  })).check(z.minLength(1)),
})`;

const VALIBOT_ORDER = `v.object({
  id: v.pipe(v.string(), v.uuid()),
  email: v.pipe(v.string(), v.email()),
  name: v.pipe(v.string(), v.trim(), v.minLength(1), v.maxLength(80)),
  phone: v.optional(v.pipe(v.string(), v.regex(/^[+0-9 ]+$/))),
  website: v.optional(v.pipe(v.string(), v.url())),
  born: v.pipe(v.string(), v.isoDate()),
  plan: v.picklist(["free", "team", "business"]),
  seats: v.pipe(v.number(), v.safeInteger(), v.minValue(1), v.maxValue(500)),
  discount: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1)), 0),
  currency: v.optional(v.picklist(["EUR", "USD"]), "EUR"),
  coupon: v.nullable(v.string()),
  note: v.optional(v.pipe(v.string(), v.maxLength(500))),
  newsletter: v.boolean(),
  terms: v.pipe(v.boolean(), v.check((ticked) => ticked)),
  tags: v.pipe(v.array(v.string()), v.maxLength(10)),
  address: v.object({
    street: v.string(),
    city: v.string(),
    postcode: v.pipe(v.string(), v.regex(/^[0-9]{5}$/)),
    country: v.pipe(v.string(), v.length(2)),
  }),
  items: v.pipe(v.array(v.object({
    sku: v.string(),
    quantity: v.pipe(v.number(), v.safeInteger(), v.minValue(1)),
    price: v.pipe(v.number(), v.gtValue(0)),
    gift: v.boolean(),
  })), v.minLength(1)),
})`;

/** By library: the package that a page needs, and its programs by name. */
export const PEERS = {
  Zod: {
    needs: "zod",
    "sign-in": `import * as z from "zod";
      export default z.object({ email: z.email(), password: z.string().min(8), remember: z.boolean().optional() });`,
    order: `import * as z from "zod"; export default ${ZOD_ORDER};`,
  },
  "zod/mini": {
    needs: "zod",
    "sign-in": `import * as z from "zod/mini";
      export default z.object({ email: z.email(), password: z.string().check(z.minLength(8)), remember: z.optional(z.boolean()) });`,
    order: `import * as z from "zod/mini"; export default ${MINI_ORDER};`,
  },
  Valibot: {
    needs: "valibot",
    "sign-in": `import * as v from "valibot";
      export default v.object({ email: v.pipe(v.string(), v.email()), password: v.pipe(v.string(), v.minLength(8)), remember: v.optional(v.boolean()) });`,
    order: `import * as v from "valibot"; export default ${VALIBOT_ORDER};`,
  },
  "Zod with Conform": {
    "order form": `import * as z from "zod"; import { parseWithZod } from "@conform-to/zod/v4";
      const schema = ${ZOD_ORDER};
      export default (form) => parseWithZod(form, { schema });`,
  },
};
