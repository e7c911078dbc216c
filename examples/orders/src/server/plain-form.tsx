// The form that needs no JavaScript. Its buttons post it, and the server draws it again.
import { type FormState, form, initialState } from "emu-decode/form";
import { Hono } from "hono";
import { Errors, Input } from "../views/controls.tsx";
import { Days, Items } from "../views/order-parts.tsx";
import { page } from "../views/page.tsx";
import { messagesOf } from "./errors.ts";
import { incoming, place } from "./shop.ts";

const orderForm = form(incoming.form);

function OrderForm({ state }: { state: FormState }) {
  const root = orderForm.view(state);
  return (
    <form class="card" method="post" novalidate>
      <button {...root.defaultButton()} />
      <fieldset>
        <legend>Customer</legend>
        <div class="row">
          <Input field={root.field("customer", "name")} label="Name" />
          <Input field={root.field("customer", "email")} label="Email" type="email" />
        </div>
      </fieldset>
      <Items items={root.field("items")} />
      <fieldset>
        <legend>Delivery</legend>
        <Days delivery={root.field("delivery")} />
        <div class="row">
          <Input field={root.field("coupon")} label="Coupon (optional)" hint="Try EMU10" />
          <Input field={root.field("gift")} label="Wrap it as a gift" type="checkbox" />
        </div>
      </fieldset>
      <Errors field={root} />
      <button type="submit" class="submit">
        Place order
      </button>
    </form>
  );
}

function orderPage(state: FormState): string {
  const lead = "No JavaScript here: the server decodes the posted form, with the same decoders.";
  return page("/plain", "Order coffee", lead, <OrderForm state={state} />);
}

export const plainForm = new Hono()
  .get("/", (c) => c.html(orderPage(initialState(orderForm, { items: [{ coffee: "espresso", bags: 1 }] }))))
  .post("/", async (c) => {
    const data = await c.req.formData().catch(() => undefined);
    if (data === undefined) return c.text("Expected a form", 400);
    const result = await orderForm.submit(data, { messages: messagesOf(c.req.raw) });
    // A button that adds or removes a row gives no issues.
    if (!result.ok) return c.html(orderPage(result.state), result.issues.length > 0 ? 422 : 200);
    return c.redirect(`/orders/${place(result.value).id}`, 303);
  });
