// Every rule of an order. The React form, the plain form, tRPC, the JSON API and its OpenAPI document all read this file.
import * as emu from "emu-decode";

const day = emu.strToDate.describe({ examples: ["2030-05-06"] });

const item = emu.object({
  coffee: emu.match("espresso", "filter", "decaf"),
  // JSON has numbers; a form has only text.
  bags: emu.asInteger.check(emu.min(1), emu.max(20)).describe("From 1 to 20"),
});

const someItems = emu.nonEmpty();

/** What the browser can check by itself. */
export const order = emu.object({
  customer: emu.object({
    name: emu.trimmed.check(emu.nonEmpty(), emu.maxLength(80)),
    email: emu.trimmed.check(emu.email()),
  }),
  items: emu.array(item).check(someItems),
  delivery: emu
    .object({ earliest: day, latest: day })
    .rule(
      ["earliest", "latest"],
      ({ earliest, latest }) => latest >= earliest || "Choose the earliest day or a later one.",
    ),
  coupon: emu.blank
    .or(emu.trimmed.map((code) => code.toUpperCase()))
    .optional()
    .describe("A coupon code, in any case"),
  gift: emu.boolean.default(false),
});

export type Order = emu.Infer<typeof order>;
export type OrderInput = emu.InferInput<typeof order>;
export type Coffee = Order["items"][number]["coffee"];

/** Adds what only the server knows. */
export function serverDecoders(hasCoupon: (code: string) => Promise<boolean>) {
  const coupon = order.shape.coupon.checkAsync(
    async (code) => code === undefined || (await hasCoupon(code)) || "We do not know this coupon.",
  );
  return {
    json: emu.extend(order, { coupon }),
    // HTML has its own way to send a list and a checkbox.
    form: emu.extend(order, { coupon, items: emu.list(item).check(someItems), gift: emu.checkbox }),
  };
}

/** A day is midnight in UTC, as `strToDate` reads it. */
const hasPassed = (date: Date) => date.getTime() < new Date().setUTCHours(0, 0, 0, 0);

/** The form that changes an order. An emptied field is `null`, and a row counts only once it is filled in. */
export const change = emu.object({
  items: emu.list(item, { skipBlank: true }).check(someItems),
  delivery: order.shape.delivery.rule(["latest"], ({ latest }) => !hasPassed(latest) || "Choose today or a later day."),
  phone: emu.trimmed.nullable(),
  notify: emu.object({ email: emu.checkbox, sms: emu.checkbox }),
  note: emu.multiline.check(emu.maxLength(60)).nullable(),
});

export type Change = emu.Infer<typeof change>;

/** The query of the list of orders. */
export const listing = emu.params(
  emu.combine({
    customer: emu.fromKey("q", emu.trimmed.optional()),
    page: emu.fromKey("page", emu.strToInt.check(emu.min(1)).catch(1)),
    pageSize: emu.fromKey("per_page", emu.strToInt.check(emu.min(1), emu.max(50)).catch(10)),
  }),
);

export const placed = emu.object({ id: emu.integer });

export const refused = emu.object({
  errors: emu.record(emu.string, emu.array(emu.string)).describe("Messages by field name, such as items[0].bags"),
});

export type FieldErrors = emu.Infer<typeof refused>["errors"];
