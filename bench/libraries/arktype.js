import { scope, type } from "arktype";
import { reshapeParams, reshapeWind, VARIANTS } from "../workloads.js";

export const jobs = { guard: (schema) => (input) => schema.allows(input) };

export const schemas = {
  flat: () =>
    type({
      id: "number.integer",
      name: "string",
      score: "number",
      active: "boolean",
      city: "string",
      visits: "number.integer",
    }),
  invoice: () =>
    type({
      id: "number",
      number: "string",
      currency: "string",
      total: "number",
      paid: "boolean",
      "note?": "string",
      seller: type({ company: "string", taxId: "string", iban: "string", phone: "string", verified: "boolean" }),
      buyer: type({
        name: "string",
        email: "string",
        points: "number",
        member: "boolean",
        "nickname?": "string",
        address: type({
          street: "string",
          city: "string",
          zip: "string",
          country: "string",
          floor: "number",
          business: "boolean",
        }),
      }),
      lines: type({
        sku: "string",
        title: "string",
        qty: "number",
        price: "number",
        rate: "number",
        taxed: "boolean",
        unit: "string",
      }).array(),
    }),
  webhook() {
    const user = type({ login: "string", id: "number", type: "string", site_admin: "boolean" });
    const branch = type({ ref: "string", sha: "string", user });
    return type({
      action: "string",
      number: "number",
      pull_request: {
        id: "number",
        state: "'open' | 'closed'",
        title: "string",
        body: "string | null",
        draft: "boolean",
        user,
        labels: type({ name: "string", color: "string" }).array(),
        assignees: user.array(),
        head: branch,
        base: branch,
        merged_at: "string | null",
      },
      repository: { id: "number", full_name: "string", private: "boolean", owner: user },
      "installation?": { id: "number" },
      sender: user,
    });
  },
  geojson() {
    const polygon = type(["number", "number"]).array().array();
    const geometry = type({ type: "'Polygon'", coordinates: polygon }).or({
      type: "'MultiPolygon'",
      coordinates: polygon.array(),
    });
    const feature = type({ type: "'Feature'", properties: { cca2: "string" }, geometry });
    return type({ type: "'FeatureCollection'", features: feature.array() });
  },
  variants: () =>
    type.or(...VARIANTS.map((name) => ({ type: `'${name}'`, at: "number", [`${name}Target`]: "string" }))).array(),
  params: () =>
    type({
      q: "string",
      page: "string.integer.parse = '1'",
      per_page: "string.integer.parse",
      min_price: "string.numeric.parse",
      max_price: "string.numeric.parse",
      in_stock: type("'true' | 'false'").pipe((text) => text === "true"),
    }).pipe(reshapeParams),
  wind: () => type({ direction: "'N' | 'E' | 'S' | 'W'", speed: "string.numeric.parse" }).pipe(reshapeWind),
  form: () =>
    type({
      name: "1 <= string <= 80",
      email: "string.email",
      password: "string >= 8",
      age: "18 <= number.integer <= 130",
      zip: /^\d{5}$/,
      "newsletter?": "boolean",
    }),
  tree: () => scope({ tree: { name: "string", size: "number", children: "tree[]" } }).export().tree,
};
