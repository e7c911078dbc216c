// The form that changes an order. A script adds and removes its rows.
import * as emu from "emu-decode";
import { Hono } from "hono";
import type { ReactNode } from "react";
import { change, type FieldErrors } from "../decoders.ts";
import { Errors, Field, type FieldSpec } from "../views/fields.tsx";
import { page } from "../views/page.tsx";
import { errorsFor } from "./errors.ts";
import { apply, find } from "./shop.ts";

const attributes = emu.constraints(change);

/** The start of a row's names, as in `items[0]` and `items.new_1`. */
const ROW = /^items(\[\d+\]|\.[\w-]+)/;

/** A spare row comes last. */
function rowsOf(form: FormData): string[] {
  const rows = [...form.keys()].flatMap((name) => ROW.exec(name)?.[0] ?? []);
  return [...new Set([...rows, "items.spare"])];
}

function editPage(id: number, form: FormData, errors: FieldErrors = {}): string {
  const field = (spec: FieldSpec<string>): ReactNode => (
    <Field
      {...spec}
      constraints={attributes[spec.name.replace(ROW, "items[]")]}
      value={form.get(spec.name)}
      errors={errors[spec.name]}
    />
  );
  const row = (start: string): ReactNode => (
    <div className="row item" key={start}>
      {field({ name: `${start}.coffee`, label: "Coffee", type: "coffee", hint: "Choose one" })}
      {field({ name: `${start}.bags`, label: "Bags", type: "number" })}
      <button type="button" className="remove" aria-label="Remove this item">
        ×
      </button>
    </div>
  );
  return page(
    "/orders",
    `Change order ${id}`,
    "Leave the spare row blank, or empty a field to clear it.",
    <form className="card" method="post">
      <fieldset>
        <legend>Items</legend>
        {rowsOf(form).map(row)}
        <template>{row("items.ROW")}</template>
        <Errors name="items" errors={errors.items} />
        <button type="button" className="add">
          Add an item
        </button>
      </fieldset>
      <fieldset>
        <legend>Contact</legend>
        <div className="row">
          {field({ name: "phone", label: "Phone", type: "text" })}
          {field({ name: "note", label: "Note for the driver", type: "textarea" })}
        </div>
        <div className="row">
          {field({ name: "notify.email", label: "Tell me by email", type: "checkbox" })}
          {field({ name: "notify.sms", label: "Tell me by text message", type: "checkbox" })}
        </div>
      </fieldset>
      <button type="submit" className="submit">
        Save
      </button>
      <script type="module" src="/rows.js" />
    </form>,
  );
}

export const editForm = new Hono()
  .get("/:id/edit", (c) => {
    const placed = find(c.req.param("id"));
    if (placed === undefined) return c.notFound();
    return c.html(editPage(placed.id, emu.toFormData(change, { items: placed.order.items, ...placed.contact })));
  })
  .post("/:id/edit", async (c) => {
    const placed = find(c.req.param("id"));
    if (placed === undefined) return c.notFound();
    const form = await c.req.formData().catch(() => undefined);
    if (form === undefined) return c.text("Expected a form", 400);
    const result = change.run(form);
    if (!result.ok) return c.html(editPage(placed.id, form, errorsFor(c.req.raw, result.issues)), 422);
    apply(placed, result.value);
    return c.redirect(`/orders/${placed.id}`, 303);
  });
