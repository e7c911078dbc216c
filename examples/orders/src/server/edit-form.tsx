// The form that changes an order. It starts from what is stored, even if that would no longer pass.
import { type FormState, form, initialState } from "emu-decode/form";
import { Hono } from "hono";
import { change } from "../decoders.ts";
import { Errors, Input, Textarea } from "../views/controls.tsx";
import { Days, Items } from "../views/order-parts.tsx";
import { page } from "../views/page.tsx";
import { messagesOf } from "./errors.ts";
import { apply, find } from "./shop.ts";

const changeForm = form(change);

function ChangeForm({ state }: { state: FormState }) {
  const root = changeForm.view(state);
  return (
    <form class="card" method="post">
      <button {...root.defaultButton()} />
      <Items items={root.field("items")} />
      <fieldset>
        <legend>Delivery</legend>
        <Days delivery={root.field("delivery")} />
      </fieldset>
      <fieldset>
        <legend>Contact</legend>
        <div class="row">
          <Input field={root.field("phone")} label="Phone" type="tel" />
          <Textarea field={root.field("note")} label="Note for the driver" />
        </div>
        <div class="row">
          <Input field={root.field("notify", "email")} label="Tell me by email" type="checkbox" />
          <Input field={root.field("notify", "sms")} label="Tell me by text message" type="checkbox" />
        </div>
      </fieldset>
      <Errors field={root} />
      <button type="submit" class="submit">
        Save
      </button>
    </form>
  );
}

function editPage(id: number, state: FormState): string {
  const lead = "Empty a field to clear it. A blank item is left out.";
  return page("/orders", `Change order ${id}`, lead, <ChangeForm state={state} />);
}

export const editForm = new Hono()
  .get("/:id/edit", (c) => {
    const placed = find(c.req.param("id"));
    if (placed === undefined) return c.notFound();
    const { items, delivery } = placed.order;
    return c.html(editPage(placed.id, initialState(changeForm, { items, delivery, ...placed.contact })));
  })
  .post("/:id/edit", async (c) => {
    const placed = find(c.req.param("id"));
    if (placed === undefined) return c.notFound();
    const data = await c.req.formData().catch(() => undefined);
    if (data === undefined) return c.text("Expected a form", 400);
    const result = await changeForm.submit(data, { messages: messagesOf(c.req.raw) });
    if (!result.ok) return c.html(editPage(placed.id, result.state), result.issues.length > 0 ? 422 : 200);
    apply(placed, result.value);
    return c.redirect(`/orders/${placed.id}`, 303);
  });
