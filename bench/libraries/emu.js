import { DIRECTIONS, VARIANTS } from "../workloads.js";

// `released.js` loads this file again, with another package to measure.
const emu = await import(new URL(import.meta.url).searchParams.get("from") ?? "../../dist/node.js");
const { array, boolean, fromKey, integer, match, number, object, string } = emu;

export const jobs = {
  guard: (decoder) => (input) => decoder.accepts(input),
  form: (decoder) => (body) => decoder.runOrThrow(body),
  writer(decoder) {
    const { validate } = emu.reverse(decoder)["~standard"];
    return (value) => validate(value).value;
  },
};

export const schemas = {
  order: () =>
    emu.params(
      object({
        customer: object({
          name: string,
          email: string.check(emu.email()),
          address: object({ street: string, city: string }),
        }),
        items: emu.list(object({ sku: string, qty: emu.strToInt.check(emu.min(1)), price: emu.strToFloat })),
        tags: emu.list(string),
        gift: emu.checkbox,
      }),
    ),
  shipment: () =>
    emu.combine({
      id: fromKey("shipmentID", emu.strToInt),
      city: emu.at("address", "city", string),
      sent: fromKey("sent_at", emu.strToDate),
      parcels: fromKey("parcels", array(object({ code: string, kg: emu.strToFloat }))),
    }),
  flat: () => object({ id: integer, name: string, score: number, active: boolean, city: string, visits: integer }),
  invoice: () =>
    object({
      id: number,
      number: string,
      currency: string,
      total: number,
      paid: boolean,
      note: string.optional(),
      seller: object({ company: string, taxId: string, iban: string, phone: string, verified: boolean }),
      buyer: object({
        name: string,
        email: string,
        points: number,
        member: boolean,
        nickname: string.optional(),
        address: object({
          street: string,
          city: string,
          zip: string,
          country: string,
          floor: number,
          business: boolean,
        }),
      }),
      lines: array(
        object({ sku: string, title: string, qty: number, price: number, rate: number, taxed: boolean, unit: string }),
      ),
    }),
  webhook() {
    const user = object({ login: string, id: number, type: string, site_admin: boolean });
    const branch = object({ ref: string, sha: string, user });
    return object({
      action: string,
      number,
      pull_request: object({
        id: number,
        state: match("open", "closed"),
        title: string,
        body: string.nullable(),
        draft: boolean,
        user,
        labels: array(object({ name: string, color: string })),
        assignees: array(user),
        head: branch,
        base: branch,
        merged_at: string.nullable(),
      }),
      repository: object({ id: number, full_name: string, private: boolean, owner: user }),
      installation: object({ id: number }).optional(),
      sender: user,
    });
  },
  geojson() {
    const polygon = array(array(emu.tuple(number, number)));
    const geometry = emu.oneOf(
      object({ type: match("Polygon"), coordinates: polygon }),
      object({ type: match("MultiPolygon"), coordinates: array(polygon) }),
    );
    const feature = object({ type: match("Feature"), properties: object({ cca2: string }), geometry });
    return object({ type: match("FeatureCollection"), features: array(feature) });
  },
  variants: () =>
    array(emu.oneOf(...VARIANTS.map((type) => object({ type: match(type), at: number, [`${type}Target`]: string })))),
  params: () =>
    emu.combine({
      query: fromKey("q", string),
      paging: emu.combine({ page: fromKey("page", emu.strToInt.default(1)), size: fromKey("per_page", emu.strToInt) }),
      price: emu.combine({ min: fromKey("min_price", emu.strToFloat), max: fromKey("max_price", emu.strToFloat) }),
      inStock: fromKey("in_stock", emu.strToBool),
    }),
  wind() {
    const direction = emu.oneOf(...Object.entries(DIRECTIONS).map(([name, vector]) => match(name).to(vector)));
    return emu.mapN(fromKey("direction", direction), fromKey("speed", emu.strToFloat), ([x, y], speed) => [
      x * speed,
      y * speed,
    ]);
  },
  form: () =>
    object({
      name: string.check(emu.minLength(1), emu.maxLength(80)),
      email: string.check(emu.email()),
      password: string.check(emu.minLength(8)),
      age: integer.check(emu.min(18), emu.max(130)),
      zip: emu.regexp(/^\d{5}$/),
      newsletter: boolean.optional(),
    }),
  tree() {
    const tree = object({ name: string, size: number, children: array(emu.lazy(() => tree)) });
    return tree;
  },
};
