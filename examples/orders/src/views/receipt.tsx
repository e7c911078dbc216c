import { inspect } from "node:util";
import { COFFEES } from "../coffees.ts";
import type { PlacedOrder } from "../server/shop.ts";
import { page } from "./page.tsx";

const money = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" });
const days = new Intl.DateTimeFormat("en", { dateStyle: "long", timeZone: "UTC" });

export function receiptPage({ id, order, contact, discount, total }: PlacedOrder): string {
  const lines: [string, number][] = order.items.map(({ coffee, bags }) => [
    `${bags} × ${COFFEES[coffee].name}`,
    bags * COFFEES[coffee].euros,
  ]);
  if (discount > 0) lines.push([`Coupon ${order.coupon}`, -discount]);
  lines.push(["Total", total]);
  return page(
    `/orders/${id}`,
    `Thank you, ${order.customer.name}`,
    `Order ${id} arrives ${days.formatRange(order.delivery.earliest, order.delivery.latest)}.`,
    <div class="card">
      <table>
        <tbody>
          {lines.map(([text, euros]) => (
            <tr key={text}>
              <th scope="row">{text}</th>
              <td>{money.format(euros)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        <a href={`/orders/${id}/edit`}>Change this order</a>
      </p>
      <h2>The order, as the server decoded it</h2>
      <pre>{inspect({ ...order, ...contact }, { breakLength: 60 })}</pre>
    </div>,
  );
}
