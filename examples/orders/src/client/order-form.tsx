import { revalidateLogic, useForm } from "@tanstack/react-form";
import { createTRPCClient, httpLink, isTRPCClientError } from "@trpc/client";
import type { ReactNode } from "react";
import { type FieldErrors, type OrderInput, order } from "../decoders.ts";
import { messagesFor } from "../languages.ts";
import type { Router } from "../server/trpc.ts";
import { Errors, Field } from "../views/fields.tsx";
import { OrderFields } from "../views/order-fields.tsx";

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
      <form.Field name="items" mode="array">
        {(items) => (
          <OrderFields
            rows={[...items.state.value.keys()]}
            itemErrors={<Errors name="items" errors={messagesOf(items.state.meta.errors)} />}
            add={{ type: "button", onClick: () => items.pushValue(newItem) }}
            remove={(row) => ({ type: "button", onClick: () => items.removeValue(row) })}
            field={(spec) => (
              <form.Field name={spec.name}>
                {({ state, handleChange }) => (
                  <Field {...spec} value={state.value} errors={messagesOf(state.meta.errors)} onChange={handleChange} />
                )}
              </form.Field>
            )}
          />
        )}
      </form.Field>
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
