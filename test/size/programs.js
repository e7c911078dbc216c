// The programs whose bundles are measured. Each has its decoder as the default export.

const SIGN_IN = `emu.object({
  email: emu.string.check(emu.email()),
  password: emu.string.check(emu.minLength(8)),
  remember: emu.boolean.optional(),
})`;

/** An order of 25 fields. A form sends numbers and booleans as text, so the decoders of those are given. */
const order = ({ integer, number, boolean, array }) => `emu.object({
  id: emu.string.check(emu.uuid()),
  email: emu.string.check(emu.email()),
  name: emu.trimmed.check(emu.minLength(1), emu.maxLength(80)),
  phone: emu.string.check(emu.pattern(/^[+0-9 ]+$/)).optional(),
  website: emu.string.check(emu.url()).optional(),
  born: emu.string.check(emu.isoDate()),
  plan: emu.match("free", "team", "business"),
  seats: ${integer}.check(emu.min(1), emu.max(500)),
  discount: ${number}.check(emu.min(0), emu.max(1)).default(0),
  currency: emu.match("EUR", "USD").default("EUR"),
  coupon: emu.string.nullable(),
  note: emu.string.check(emu.maxLength(500)).optional(),
  newsletter: ${boolean},
  terms: ${boolean}.check((ticked) => ticked),
  tags: ${array}(emu.string).check(emu.maxLength(10)),
  address: emu.object({
    street: emu.string,
    city: emu.string,
    postcode: emu.string.check(emu.pattern(/^[0-9]{5}$/)),
    country: emu.string.check(emu.length(2)),
  }),
  items: ${array}(emu.object({
    sku: emu.string,
    quantity: ${integer}.check(emu.min(1)),
    price: ${number}.check(emu.gt(0)),
    gift: ${boolean},
  })).check(emu.minLength(1)),
})`;

const AS_JSON = { integer: "emu.integer", number: "emu.number", boolean: "emu.boolean", array: "emu.array" };
const AS_TEXT = { integer: "emu.strToInt", number: "emu.strToFloat", boolean: "emu.checkbox", array: "emu.list" };

const DECODERS = { "sign-in": SIGN_IN, order: order(AS_JSON), "order form": `emu.params(${order(AS_TEXT)})` };

export const PROGRAMS = Object.keys(DECODERS);

/** @type {(name: keyof typeof DECODERS, entry: string) => string} */
export const program = (name, entry) => `import * as emu from "${entry}"; export default ${DECODERS[name]};`;
