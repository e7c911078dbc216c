// The shop keeps its data in memory, where a real one would have a database.
import { COFFEES } from "../coffees.ts";
import { type Order, serverDecoders } from "../decoders.ts";

export interface PlacedOrder {
  id: number;
  order: Order;
  discount: number;
  total: number;
}

const PERCENT_OFF = new Map([["EMU10", 10]]);

export const orders: PlacedOrder[] = [];

export const incoming = serverDecoders(async (code) => PERCENT_OFF.has(code));

export function place(order: Order): { id: number } {
  const sum = order.items.reduce((euros, { coffee, bags }) => euros + bags * COFFEES[coffee].euros, 0);
  const discount = (sum * (PERCENT_OFF.get(order.coupon ?? "") ?? 0)) / 100;
  const id = orders.length + 1;
  orders.push({ id, order, discount, total: sum - discount });
  return { id };
}
