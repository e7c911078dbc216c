import { initTRPC, StandardSchemaV1Error } from "@trpc/server";
import { errorsFor } from "./errors.ts";
import { incoming, place } from "./shop.ts";

const t = initTRPC.context<{ request: Request }>().create({
  isDev: false,
  // Without this, the client gets only the first issue's message.
  errorFormatter: ({ shape, ctx, error: { cause } }) => ({
    ...shape,
    data: {
      ...shape.data,
      fieldErrors: ctx && cause instanceof StandardSchemaV1Error ? errorsFor(ctx.request, cause.issues) : undefined,
    },
  }),
});

export const router = t.router({
  placeOrder: t.procedure.input(incoming.json).mutation(({ input }) => place(input)),
});

export type Router = typeof router;
