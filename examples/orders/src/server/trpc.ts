import { initTRPC, StandardSchemaV1Error } from "@trpc/server";
import * as emu from "emu-decode";
import { incoming, place } from "./shop.ts";

const t = initTRPC.create({
  isDev: false,
  // Without this, the client gets only the first issue's message.
  errorFormatter: ({ shape, error: { cause } }) => ({
    ...shape,
    data: {
      ...shape.data,
      fieldErrors: cause instanceof StandardSchemaV1Error ? emu.fieldErrors(cause.issues) : undefined,
    },
  }),
});

export const router = t.router({
  placeOrder: t.procedure.input(incoming.json).mutation(({ input }) => place(input)),
});

export type Router = typeof router;
