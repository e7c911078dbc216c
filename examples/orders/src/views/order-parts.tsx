// What the plain form and the edit form have in common.
import type { Field } from "emu-decode/form";
import { COFFEE_OPTIONS } from "../coffees.ts";
import type { OrderInput } from "../decoders.ts";
import { Errors, Input, Select } from "./controls.tsx";

export function Items({ items }: { items: Field<OrderInput["items"]> }) {
  return (
    <fieldset>
      <legend>Items</legend>
      {items.rows().map((row, position) => (
        <div class="row item" key={row.name}>
          <Select field={row.field("coffee")} label="Coffee" options={COFFEE_OPTIONS} />
          <Input field={row.field("bags")} label="Bags" type="number" />
          <button {...row.removeButton()} class="remove" aria-label={`Remove item ${position + 1}`}>
            ×
          </button>
        </div>
      ))}
      <Errors field={items} />
      <button {...items.addButton()} class="add">
        Add an item
      </button>
    </fieldset>
  );
}

export function Days({ delivery }: { delivery: Field<OrderInput["delivery"]> }) {
  return (
    <div class="row">
      <Input field={delivery.field("earliest")} label="Earliest day" type="date" />
      <Input field={delivery.field("latest")} label="Latest day" type="date" />
    </div>
  );
}
