// The form that needs no JavaScript. Its buttons post it, and the server draws it again.
import { Hono } from "hono";
import type { FieldErrors } from "../decoders.ts";
import { Errors, Field } from "../views/fields.tsx";
import { OrderFields } from "../views/order-fields.tsx";
import { page } from "../views/page.tsx";
import { errorsFor } from "./errors.ts";
import { incoming, place } from "./shop.ts";

/** A removed row leaves a gap in the indexes. `list` closes it, and its issues keep the index that was sent. */
function rowsOf(form: FormData): number[] {
  const indexes = [...form.keys()].flatMap((name) => /^items\[(\d{1,6})\]/.exec(name)?.[1] ?? []);
  return [...new Set(indexes.map(Number))];
}

function addRow(form: FormData): FormData {
  form.set(`items[${(rowsOf(form).at(-1) ?? -1) + 1}].bags`, "1");
  return form;
}

function formPage(form: FormData, errors: FieldErrors = {}): string {
  return page(
    "/plain",
    "Order coffee",
    "No JavaScript here: the server decodes the posted form, with the same decoders.",
    <form className="card" method="post" noValidate>
      {/* Enter presses a form's first submit button, which must not be "Remove". */}
      <button type="submit" hidden />
      <OrderFields
        rows={rowsOf(form).filter((row) => `${row}` !== form.get("remove"))}
        itemErrors={<Errors name="items" errors={errors.items} />}
        add={{ name: "add" }}
        remove={(row) => ({ name: "remove", value: row })}
        field={(spec) => <Field {...spec} value={form.get(spec.name)} errors={errors[spec.name]} />}
      />
      <Errors name="form" errors={errors[""]} />
      <button type="submit" className="submit">
        Place order
      </button>
    </form>,
  );
}

export const plainForm = new Hono()
  .get("/", (c) => c.html(formPage(addRow(new FormData()))))
  .post("/", async (c) => {
    const form = await c.req.formData().catch(() => undefined);
    if (form === undefined) return c.text("Expected a form", 400);
    if (form.has("add")) return c.html(formPage(addRow(form)));
    if (form.has("remove")) return c.html(formPage(form));
    const result = await incoming.form.runAsync(form);
    if (!result.ok) return c.html(formPage(form, errorsFor(c.req.raw, result.issues)), 422);
    return c.redirect(`/orders/${place(result.value).id}`, 303);
  });
