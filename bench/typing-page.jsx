// The form that typing.js types in. One component draws all of it, with nothing memoised.
import { form, initialState } from "emu-decode/form";
import * as emu from "emu-decode/lite";
import { messages } from "emu-decode/locales/en";
import { useForm } from "emu-decode/react";
import { createRoot } from "react-dom/client";

const item = emu.object({
  sku: emu.trimmed.check(emu.pattern(/^[A-Z0-9]+$/)),
  qty: emu.strToInt.check(emu.min(1), emu.max(99)),
  gift: emu.checkbox,
});

const order = form(emu.object({ items: emu.list(item) }), { messages });

const Input = ({ field, type }) => (
  <>
    <input {...field.input(type)} />
    <span id={field.errorId}>{field.errors.join(" ")}</span>
  </>
);

function Order({ state }) {
  const { root, formProps } = useForm(order, state);
  const rows = root.field("items").rows();
  return (
    <form {...formProps}>
      {rows.map((row) => (
        <div key={row.name}>
          <Input field={row.field("sku")} type="text" />
          <Input field={row.field("qty")} type="number" />
          <Input field={row.field("gift")} type="checkbox" />
          <button {...row.removeButton()}>Remove</button>
        </div>
      ))}
    </form>
  );
}

export function mount(rowCount) {
  const items = Array.from({ length: rowCount }, (_, index) => ({ sku: `A${index}`, qty: 1 }));
  createRoot(document.getElementById("root")).render(<Order state={initialState(order, { items })} />);
}

/** Milliseconds from each `input` event until React has committed, and until the page is laid out. */
export const times = [];

let start;
addEventListener("input", () => (start = performance.now()), true);
// React renders in a microtask, which runs between its own listener and this one.
addEventListener("input", () => {
  const script = performance.now() - start;
  document.body.getBoundingClientRect();
  times.push({
    script,
    total: performance.now() - start,
    message: document.querySelector("span:not(:empty)")?.textContent,
  });
});
