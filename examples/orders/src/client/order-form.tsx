/** @jsxImportSource react */
import { type DeepKeys, revalidateLogic, useForm } from "@tanstack/react-form";
import { createTRPCClient, httpLink, isTRPCClientError } from "@trpc/client";
import type { ReactNode } from "react";
import { type FieldErrors, type OrderInput, order } from "../decoders.ts";
import { messagesFor } from "../languages.ts";
import type { Router } from "../server/trpc.ts";
import { Errors, Field, type Look } from "./field.tsx";

const trpc = createTRPCClient<Router>({ links: [httpLink({ url: "/trpc" })] });

const wordedOrder = order.with({ messages: messagesFor(navigator.languages) });

// Typed as the decoder's Input: the form holds what was typed, and the server decodes it.
const newItem: OrderInput["items"][number] = { coffee: "espresso", bags: "1" };
const defaultValues: OrderInput = {
  customer: { name: "", email: "" },
  items: [newItem],
  delivery: { earliest: "", latest: "" },
  coupon: "",
  gift: false,
};

async function placeOrder(input: OrderInput): Promise<{ form?: string; fields: FieldErrors } | undefined> {
  try {
    const { id } = await trpc.placeOrder.mutate(input);
    location.assign(`/orders/${id}`);
  } catch (error) {
    const fields = isTRPCClientError<Router>(error) ? error.data?.fieldErrors : undefined;
    return fields ? { fields } : { form: "The order did not go through. Try again.", fields: {} };
  }
}

/** The decoder gives issues, and the server gives their messages. */
function messagesOf(errors: unknown[]): string[] {
  return errors.map((error) => (typeof error === "string" ? error : (error as { message: string }).message));
}

export function OrderForm(): ReactNode {
  const form = useForm({
    defaultValues,
    // Quiet until the first submit, and live from then on.
    validationLogic: revalidateLogic(),
    validators: { onDynamic: wordedOrder, onSubmitAsync: ({ value }) => placeOrder(value) },
    // A second click, while the receipt loads, must not order again.
    onSubmit: ({ formApi }) => formApi.reset(),
  });

  const field = (name: DeepKeys<OrderInput>, look: Look) => (
    <form.Field name={name}>
      {({ state, handleChange }) => (
        <Field
          {...look}
          name={name}
          value={state.value}
          errors={messagesOf(state.meta.errors)}
          onChange={handleChange}
        />
      )}
    </form.Field>
  );

  return (
    <form
      className="card"
      noValidate
      onSubmit={async (event) => {
        event.preventDefault();
        await form.handleSubmit();
        document.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
      }}
    >
      <fieldset>
        <legend>Customer</legend>
        <div className="row">
          {field("customer.name", { label: "Name", type: "text" })}
          {field("customer.email", { label: "Email", type: "email" })}
        </div>
      </fieldset>
      <form.Field name="items" mode="array">
        {(items) => (
          <fieldset>
            <legend>Items</legend>
            {[...items.state.value.keys()].map((row) => (
              <div className="row item" key={row}>
                {field(`items[${row}].coffee`, { label: "Coffee", type: "select" })}
                {field(`items[${row}].bags`, { label: "Bags", type: "number" })}
                <button
                  type="button"
                  className="remove"
                  aria-label={`Remove item ${row + 1}`}
                  onClick={() => items.removeValue(row)}
                >
                  ×
                </button>
              </div>
            ))}
            <Errors name="items" errors={messagesOf(items.state.meta.errors)} />
            <button type="button" className="add" onClick={() => items.pushValue(newItem)}>
              Add an item
            </button>
          </fieldset>
        )}
      </form.Field>
      <fieldset>
        <legend>Delivery</legend>
        <div className="row">
          {field("delivery.earliest", { label: "Earliest day", type: "date" })}
          {field("delivery.latest", { label: "Latest day", type: "date" })}
        </div>
        <div className="row">
          {field("coupon", { label: "Coupon (optional)", type: "text", hint: "Try EMU10" })}
          {field("gift", { label: "Wrap it as a gift", type: "checkbox" })}
        </div>
      </fieldset>
      <form.Subscribe selector={({ isSubmitting, errorMap }) => ({ isSubmitting, failure: errorMap.onSubmit })}>
        {({ isSubmitting, failure }) => (
          <>
            <Errors name="form" errors={typeof failure === "string" ? [failure] : []} />
            <button type="submit" className="submit" disabled={isSubmitting}>
              Place order
            </button>
          </>
        )}
      </form.Subscribe>
    </form>
  );
}
