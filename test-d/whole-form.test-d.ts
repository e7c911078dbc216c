import * as emu from "emu-decode";
import { type Field, type FormState, form, initialState } from "emu-decode/form";
import { useForm } from "emu-decode/react";
import { expectError, expectType } from "tsd";

const order = emu.object({
  customer: emu.combine({ mail: emu.fromKey("email", emu.string) }),
  items: emu.list(emu.object({ qty: emu.strToInt, tags: emu.list(emu.string) })),
  pay: emu
    .oneOf(emu.object({ by: emu.match("card"), no: emu.string }), emu.object({ by: emu.match("cash") }))
    .optional(),
  range: emu.tuple(emu.strToInt, emu.object({ to: emu.strToInt })),
  extra: emu.record(emu.string, emu.string),
  photo: emu.file,
});
const orderForm = form(order);
const root = orderForm.view();

// Fields go by the keys of the Input.
expectType<Field<string>>(root.field("customer", "email"));
expectError(root.field("customer", "mail"));
expectError(root.field("custmer"));
expectError(root.field("customer", "email", "length"));
expectError(root.field("photo", "name"));
expectType<Field<string>>(root.field("pay", "no"));
expectType<Field<string>>(root.field("range", 1, "to"));
expectType<Field<string>>(root.field("extra", "anything"));
expectType<Field<string>>(root.field("items", 0, "qty"));
expectError(root.field("items", "qty"));
for (const row of root.field("items").rows()) {
  expectType<Field<string>>(row.field("qty"));
  expectType<Field<string>[]>(row.field("tags").rows());
  expectError(row.field("sku"));
}
expectType<Field<string>>(form(emu.params(order)).view().field("customer", "email"));
expectType<Field<unknown>>(form(emu.formData(order)).view().field("customer", "email"));
export const useEmail = () => expectType<Field<string>>(useForm(orderForm, undefined).root.field("customer", "email"));

// A component can take any field, or any with the keys that it draws.
declare function draw(field: Field): void;
declare function drawQuantity(field: Field<{ qty: string }>): void;
draw(root.field("items"));
draw(root.field("pay", "by"));
root.field("items").rows().forEach(drawQuantity);

const result = await orderForm.submit(new FormData());
expectType<FormState>(result.state);
if (result.ok) {
  expectType<string>(result.value.customer.mail);
  expectType<FormState>(result.reject({ path: ["customer", "email"], message: "Taken." }));
} else {
  expectType<emu.Issue[]>(result.issues);
}

// A stored value has the keys of the Output.
initialState(orderForm, { customer: { mail: "" }, items: [{}] });
expectError(initialState(orderForm, { items: [{ qty: "1" }] }));

const tree = emu.object({
  name: emu.string,
  get children() {
    return emu.list(tree);
  },
});
expectType<Field<string>>(form(tree).view().field("children", 0, "children", 1, "name"));
