// The shop keeps its data in memory, where a real one would have a database.
import * as emu from "emu-decode";
import { COFFEES } from "../coffees.ts";
import { type Change, type Order, serverDecoders } from "../decoders.ts";

export interface PlacedOrder {
  id: number;
  order: Order;
  contact: Omit<Change, "items" | "delivery">;
  discount: number;
  total: number;
}

const PERCENT_OFF = new Map([["EMU10", 10]]);

export const orders: PlacedOrder[] = [];

export const incoming = serverDecoders(async (code) => PERCENT_OFF.has(code));

function priceOf({ items, coupon }: Order): { discount: number; total: number } {
  const sum = items.reduce((euros, { coffee, bags }) => euros + bags * COFFEES[coffee].euros, 0);
  const discount = (sum * (PERCENT_OFF.get(coupon ?? "") ?? 0)) / 100;
  return { discount, total: sum - discount };
}

export function place(order: Order): { id: number } {
  const id = orders.length + 1;
  orders.push({
    id,
    order,
    contact: { phone: null, notify: { email: true, sms: false }, note: null },
    ...priceOf(order),
  });
  return { id };
}

export function find(id: string): PlacedOrder | undefined {
  const number = emu.strToInt.run(id);
  return number.ok ? orders[number.value - 1] : undefined;
}

export function apply(placed: PlacedOrder, { items, delivery, ...contact }: Change): void {
  const order = { ...placed.order, items, delivery };
  Object.assign(placed, { order, contact }, priceOf(order));
}
