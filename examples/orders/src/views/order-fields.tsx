import type { ComponentProps, ReactNode } from "react";
import type { FieldSpec } from "./fields.tsx";

interface Props {
  field: (spec: FieldSpec) => ReactNode;
  /** The index of each item. */
  rows: number[];
  itemErrors: ReactNode;
  add: ComponentProps<"button">;
  remove: (row: number) => ComponentProps<"button">;
}

/** The layout of both forms. Each brings its own values, errors and buttons. */
export function OrderFields({ field, rows, itemErrors, add, remove }: Props): ReactNode {
  return (
    <>
      <fieldset>
        <legend>Customer</legend>
        <div className="row">
          {field({ name: "customer.name", label: "Name", type: "text" })}
          {field({ name: "customer.email", label: "Email", type: "email" })}
        </div>
      </fieldset>
      <fieldset>
        <legend>Items</legend>
        {rows.map((row, position) => (
          <div className="row item" key={row}>
            {field({ name: `items[${row}].coffee`, label: "Coffee", type: "coffee" })}
            {field({ name: `items[${row}].bags`, label: "Bags", type: "number" })}
            <button className="remove" aria-label={`Remove item ${position + 1}`} {...remove(row)}>
              ×
            </button>
          </div>
        ))}
        {itemErrors}
        <button className="add" {...add}>
          Add an item
        </button>
      </fieldset>
      <fieldset>
        <legend>Delivery</legend>
        <div className="row">
          {field({ name: "delivery.earliest", label: "Earliest day", type: "date" })}
          {field({ name: "delivery.latest", label: "Latest day", type: "date" })}
        </div>
        <div className="row">
          {field({ name: "coupon", label: "Coupon (optional)", type: "text", hint: "Try EMU10" })}
          {field({ name: "gift", label: "Wrap it as a gift", type: "checkbox" })}
        </div>
      </fieldset>
    </>
  );
}
