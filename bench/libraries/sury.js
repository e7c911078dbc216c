import * as S from "sury";
import { reshapeParams, reshapeShipment, reshapeWind, VARIANTS } from "../workloads.js";

const transformed = (schema, decode) => schema.with(S.to, S.unknown, { decode, encode: "never" });

export const jobs = { guard: (schema) => S.isInput(schema), writer: (schema) => S.parseOrThrow(S.reverse(schema)) };

export const schemas = {
  shipment: () =>
    S.schema({
      shipmentID: S.string.with(S.to, S.integer),
      address: { city: S.string },
      sent_at: S.string.with(S.to, S.date),
      parcels: S.array({ code: S.string, kg: S.string.with(S.to, S.number) }),
    }).with(S.shape, reshapeShipment),
  flat: () =>
    S.schema({ id: S.integer, name: S.string, score: S.number, active: S.boolean, city: S.string, visits: S.integer }),
  invoice: () =>
    S.schema({
      id: S.number,
      number: S.string,
      currency: S.string,
      total: S.number,
      paid: S.boolean,
      note: S.optional(S.string),
      seller: S.schema({ company: S.string, taxId: S.string, iban: S.string, phone: S.string, verified: S.boolean }),
      buyer: S.schema({
        name: S.string,
        email: S.string,
        points: S.number,
        member: S.boolean,
        nickname: S.optional(S.string),
        address: S.schema({
          street: S.string,
          city: S.string,
          zip: S.string,
          country: S.string,
          floor: S.number,
          business: S.boolean,
        }),
      }),
      lines: S.array(
        S.schema({
          sku: S.string,
          title: S.string,
          qty: S.number,
          price: S.number,
          rate: S.number,
          taxed: S.boolean,
          unit: S.string,
        }),
      ),
    }),
  webhook() {
    const user = S.schema({ login: S.string, id: S.number, type: S.string, site_admin: S.boolean });
    const branch = S.schema({ ref: S.string, sha: S.string, user });
    return S.schema({
      action: S.string,
      number: S.number,
      pull_request: {
        id: S.number,
        state: S.union(["open", "closed"]),
        title: S.string,
        body: S.nullable(S.string),
        draft: S.boolean,
        user,
        labels: S.array({ name: S.string, color: S.string }),
        assignees: S.array(user),
        head: branch,
        base: branch,
        merged_at: S.nullable(S.string),
      },
      repository: { id: S.number, full_name: S.string, private: S.boolean, owner: user },
      installation: S.optional(S.schema({ id: S.number })),
      sender: user,
    });
  },
  geojson() {
    const polygon = S.array(S.array(S.schema([S.number, S.number])));
    const geometry = S.union([
      { type: "Polygon", coordinates: polygon },
      { type: "MultiPolygon", coordinates: S.array(polygon) },
    ]);
    return S.schema({
      type: "FeatureCollection",
      features: S.array({ type: "Feature", properties: { cca2: S.string }, geometry }),
    });
  },
  variants: () => S.array(S.union(VARIANTS.map((type) => ({ type, at: S.number, [`${type}Target`]: S.string })))),
  params: () =>
    S.schema({
      q: S.string,
      page: S.optional(S.string.with(S.to, S.integer), 1),
      per_page: S.string.with(S.to, S.integer),
      min_price: S.string.with(S.to, S.number),
      max_price: S.string.with(S.to, S.number),
      in_stock: S.string.with(S.to, S.boolean),
    }).with(S.shape, reshapeParams),
  wind: () =>
    transformed(
      S.schema({ direction: S.union(["N", "E", "S", "W"]), speed: S.string.with(S.to, S.number) }),
      reshapeWind,
    ),
  form: () =>
    S.schema({
      name: S.string.with(S.minLength, 1).with(S.maxLength, 80),
      email: S.email,
      password: S.string.with(S.minLength, 8),
      age: S.integer.with(S.gte, 18).with(S.lte, 130),
      zip: S.string.with(S.pattern, /^\d{5}$/),
      newsletter: S.optional(S.boolean),
    }),
  tree: () => S.recursive("Tree", (tree) => S.schema({ name: S.string, size: S.number, children: S.array(tree) })),
};
