// What every library decodes. Each input has been through JSON.parse, as a server's would have.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);

// An extra workload, like one with a `job`, is left out of the geometric means.
/** @typedef {{ title: string, schema: string, inputs: () => unknown[], mode?: "invalid" | "cold", job?: string, isExtra?: boolean }} Workload */

/** @type {<T>(make: (index: number) => T, count?: number) => T[]} */
const several = (make, count = 64) =>
  JSON.parse(JSON.stringify(Array.from({ length: count }, (_, index) => make(index))));

export const VARIANTS = "click view scroll focus blur submit play pause search share login logout".split(" ");
export const DIRECTIONS = { N: [0, -1], E: [-1, 0], S: [0, 1], W: [1, 0] };

/** @param {number} n */
const user = (n) => ({
  id: n,
  name: `user${n}`,
  score: n * 1.25,
  active: n % 2 === 0,
  city: `city${n % 7}`,
  visits: n * 3,
});

function webhooks() {
  const { examples } = require("@octokit/webhooks-examples").find(({ name }) => name === "pull_request");
  return several((index) => examples[index], examples.length);
}

/** Every twelfth country, in the order of their codes. */
function countries() {
  const folder = join(dirname(require.resolve("world-countries")), "data");
  const names = readdirSync(folder).filter((name) => name.endsWith(".geo.json"));
  const chosen = names.sort().filter((_, index) => index % 12 === 0);
  return chosen
    .map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")))
    .filter((c) => c.features[0].geometry);
}

/** @type {(depth: number, seed: number) => object} */
function tree(depth, seed) {
  const children =
    depth === 0 ? [] : Array.from({ length: 2 + (seed % 2) }, (_, index) => tree(depth - 1, seed * 3 + index));
  return { name: `node${seed}`, size: seed, children };
}

/** @param {number} n */
const event = (n) => ({ type: VARIANTS[n % 12], at: 1_700_000_000 + n, [`${VARIANTS[n % 12]}Target`]: `target${n}` });

const events = () => several((n) => Array.from({ length: 24 }, (_, index) => event(n + index * 7)));

/** The body that a browser posts. */
function orderForm(n) {
  const rows = [0, 1, 2].flatMap((row) => [
    [`items[${row}].sku`, `sku-${n + row}`],
    [`items[${row}].qty`, `${row + 1}`],
    [`items[${row}].price`, `${n}.95`],
  ]);
  const customer = {
    name: `Customer ${n}`,
    email: `customer${n}@example.org`,
    "address.street": `${n} High Street`,
    "address.city": "Oslo",
  };
  const fields = Object.entries(customer).map(([name, value]) => [`customer.${name}`, value]);
  return `${new URLSearchParams([...fields, ...rows, ["tags", "new"], ["tags", "web"], ...(n % 2 ? [["gift", "on"]] : [])])}`;
}

/** @param {number} n */
const shipment = (n) => ({
  id: n,
  city: `city${n % 7}`,
  sent: new Date(1_700_000_000_000 + n * 12_345_678),
  parcels: [0, 1, 2].map((row) => ({ code: `p${n + row}`, kg: n + row / 4 })),
});

/** @param {number} n */
const invoice = (n) => ({
  id: n,
  number: `INV-${n}`,
  currency: "EUR",
  total: n * 12.5,
  paid: n % 2 === 0,
  ...(n % 3 === 0 && { note: "urgent" }),
  seller: { company: "Example Ltd", taxId: `T${n}`, iban: `NO${n}`, phone: "555 0100", verified: true },
  buyer: {
    name: `Customer ${n}`,
    email: `customer${n}@example.org`,
    points: n,
    member: n % 2 === 1,
    address: { street: `${n} High Street`, city: "Oslo", zip: "0150", country: "NO", floor: n % 9, business: false },
  },
  lines: [{ sku: `sku-${n}`, title: "Coffee", qty: 2, price: 6.25, rate: 0.25, taxed: true, unit: "bag" }],
});

/** @type {Record<string, Workload>} */
export const workloads = {
  flat: { title: "Small flat object", schema: "flat", inputs: () => several(user) },
  webhooks: { title: "GitHub webhooks", schema: "webhook", inputs: webhooks },
  geojson: { title: "GeoJSON", schema: "geojson", inputs: countries },
  variants: {
    title: "12 tagged variants",
    schema: "variants",
    inputs: events,
  },
  params: {
    title: "Coerced, reshaped params",
    schema: "params",
    inputs: () =>
      several((n) => ({
        q: `term${n}`,
        ...(n % 4 > 0 && { page: `${n + 1}` }),
        per_page: `${10 + n}`,
        min_price: `${n}.5`,
        max_price: `${n * 10 + 99}.99`,
        in_stock: n % 2 ? "true" : "false",
      })),
  },
  wind: {
    title: "Wind",
    schema: "wind",
    inputs: () => several((n) => ({ direction: "NESW"[n % 4], speed: `${n}.${n % 10}` })),
  },
  form: {
    title: "Form with checks",
    schema: "form",
    inputs: () =>
      several((n) => ({
        name: `Customer ${n}`,
        email: `customer${n}@example.org`,
        password: `correct horse ${n}`,
        age: 18 + n,
        zip: `${10_000 + n}`,
        ...(n % 2 && { newsletter: true }),
      })),
  },
  tree: { title: "Recursive tree", schema: "tree", inputs: () => several((n) => tree(4, n + 1), 16) },
  invalid: {
    title: "Invalid, three faults",
    schema: "flat",
    mode: "invalid",
    inputs: () => several((n) => ({ ...user(n), name: n, score: `${n}`, city: undefined })),
  },
  cold: { title: "Cold: define, decode once", schema: "flat", mode: "cold", inputs: () => several(user) },
  coldNested: {
    title: "Cold: five nested objects",
    schema: "invoice",
    mode: "cold",
    inputs: () => several(invoice),
    isExtra: true,
  },

  // Each of these has a `job` other than decoding JSON, and an entry only from the libraries that can do it.
  acceptsFlat: { title: "`accepts`: small flat object", schema: "flat", job: "guard", inputs: () => several(user) },
  acceptsWebhooks: { title: "`accepts`: GitHub webhooks", schema: "webhook", job: "guard", inputs: webhooks },
  acceptsVariants: { title: "`accepts`: 12 tagged variants", schema: "variants", job: "guard", inputs: events },
  nested: { title: "`params`: a nested form", schema: "order", job: "form", inputs: () => several(orderForm) },
  reverse: {
    title: "`reverse`: a shipment",
    schema: "shipment",
    job: "writer",
    inputs: () => Array.from({ length: 64 }, (_, n) => shipment(n)),
  },
};

/** The reshaping that the peers do in a transform. */
export const reshapeParams = (p) => ({
  query: p.q,
  paging: { page: p.page, size: p.per_page },
  price: { min: p.min_price, max: p.max_price },
  inStock: p.in_stock,
});

export const reshapeWind = ({ direction, speed }) => [
  DIRECTIONS[direction][0] * speed,
  DIRECTIONS[direction][1] * speed,
];

export const reshapeShipment = (s) => ({ id: s.shipmentID, city: s.address.city, sent: s.sent_at, parcels: s.parcels });
