// The list of orders. One decoder reads its query and writes its links.
import * as emu from "emu-decode";
import { Hono } from "hono";
import { listing } from "../decoders.ts";
import { page } from "../views/page.tsx";
import { orders } from "./shop.ts";

function listPage(query: emu.Infer<typeof listing>, url: string): string {
  const found = orders.filter(({ order }) => order.customer.name.includes(query.customer ?? ""));
  const end = query.page * query.pageSize;
  const link = (number: number) =>
    `/orders?${emu.toParams(listing, { page: number }, { draft: true, omitDefaults: true, base: url })}`;
  return page(
    "/orders",
    "Orders",
    `Page ${query.page}`,
    <div class="card">
      <ul>
        {found.slice(end - query.pageSize, end).map(({ id, order }) => (
          <li key={id}>
            <a href={`/orders/${id}`}>{`Order ${id}, for ${order.customer.name}`}</a>
          </li>
        ))}
      </ul>
      <p>
        {query.page > 1 && <a href={link(query.page - 1)}>Previous page</a>}{" "}
        {end < found.length && <a href={link(query.page + 1)}>Next page</a>}
      </p>
    </div>,
  );
}

export const orderList = new Hono().get("/", (c) => {
  const query = listing.run(c.req.url);
  return query.ok ? c.html(listPage(query.value, c.req.url)) : c.text("Expected a query", 400);
});
