import { createTRPCClient, createTRPCUntypedClient, httpLink, isTRPCClientError } from "@trpc/client";
import { type AnyTRPCRouter, initTRPC, StandardSchemaV1Error, type TRPCError } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import * as emu from "emu-decode";
import { describe, expect, expectTypeOf, test } from "vitest";
import { accountWithLookup, direction, type Vector, type WindInput, wind } from "./decoders.ts";
import * as forms from "./order-form.ts";

const t = initTRPC.create({
  errorFormatter: ({ shape, error }) => {
    const isBadInput = error.code === "BAD_REQUEST" && error.cause instanceof StandardSchemaV1Error;
    return {
      ...shape,
      data: { ...shape.data, fields: isBadInput ? { ...emu.fieldErrors(error.cause.issues) } : null },
    };
  },
});

const { account, asked } = accountWithLookup();
const unreachable = emu.string.checkAsync(() => Promise.reject(new Error("the database is down")));

const router = t.router({
  wind: t.procedure.input(wind).query(({ input }) => {
    expectTypeOf(input).toEqualTypeOf<Vector>();
    return input;
  }),
  reading: t.procedure.input(emu.object({ direction, speed: emu.strToFloat })).query(({ input }) => input),
  optional: t.procedure.input(emu.object({ page: emu.strToInt }).optional()).query(({ input }) => {
    expectTypeOf(input).toEqualTypeOf<{ page: number } | undefined>();
    return input?.page ?? "none";
  }),
  defaulted: t.procedure.input(emu.strToInt.default(1)).query(({ input }) => input),
  chained: t.procedure
    .input(emu.combine({ team: emu.fromKey("team_id", emu.strToInt) }))
    .input(emu.object({ tags: emu.list(emu.trimmed) }))
    .query(({ input }) => {
      expectTypeOf(input).toEqualTypeOf<{ team: number; tags: string[] }>();
      return input;
    }),
  user: t.procedure
    .input(emu.string)
    .output(emu.combine({ id: emu.fromKey("user_id", emu.strToInt) }))
    .query(({ input }) => ({ user_id: input, passwordHash: "secret" })),
  written: t.procedure
    .output(emu.reverse(emu.combine({ id: emu.fromKey("user_id", emu.strToInt) })))
    .query(() => ({ id: 7 })),
  order: t.procedure.input(emu.formData(forms.order)).mutation(({ input }) => {
    expectTypeOf(input).toEqualTypeOf<forms.Order>();
    return forms.receiptFor(input);
  }),
  register: t.procedure.input(account).mutation(({ input }) => input),
  unreachable: t.procedure.input(unreachable).query(({ input }) => input),
  german: t.procedure.input(emu.strToInt.with({ messages: () => "Bitte eine Zahl" })).query(({ input }) => input),
});

let serverError: TRPCError | undefined;

/** Hands the client's real requests to the fetch adapter, with no socket between them. */
const linkTo = (served: AnyTRPCRouter) =>
  httpLink({
    url: "http://localhost/trpc",
    fetch: (url, init) =>
      fetchRequestHandler({
        endpoint: "/trpc",
        req: new Request(url, init),
        router: served,
        onError: ({ error }) => {
          serverError = error;
        },
      }),
  });

const client = createTRPCClient<typeof router>({ links: [linkTo(router)] });

async function refusalOf(call: Promise<unknown>) {
  const error: unknown = await call.catch((reason) => reason);
  if (!isTRPCClientError<typeof router>(error)) throw new Error("expected the call to be refused");
  return { message: error.message, code: error.data?.code, fields: error.data?.fields };
}

describe("input", () => {
  test("the client sends the Input, and the resolver gets the Output", async () => {
    expectTypeOf(client.wind.query).parameter(0).toEqualTypeOf<WindInput>();
    expectTypeOf(client.reading.query).parameter(0).toEqualTypeOf<WindInput>();
    expect(await client.wind.query({ direction: "W", speed: "4.5" })).toEqual([4.5, 0]);
    expect(await client.reading.query({ direction: "S", speed: "2" })).toEqual({ direction: [0, 1], speed: 2 });
  });

  test("bad input is BAD_REQUEST, with emu's issues as the cause's", async () => {
    const bad = { direction: "up", speed: 4.5 };
    // @ts-expect-error neither key fits the Input
    expect(await refusalOf(client.wind.query(bad))).toEqual({
      code: "BAD_REQUEST",
      message: 'expected "N", "E", "S" or "W"',
      fields: { direction: ['expected "N", "E", "S" or "W"'], speed: ["expected a string, got a number"] },
    });
    const cause = serverError?.cause;
    expect({ ok: false, issues: cause instanceof StandardSchemaV1Error && cause.issues }).toEqual(wind.run(bad));
  });

  test("a required input cannot be left out", async () => {
    // @ts-expect-error the argument is required
    expect((await refusalOf(client.wind.query())).code).toBe("BAD_REQUEST");
  });

  test("an optional or defaulted input can", async () => {
    expect(await client.optional.query()).toBe("none");
    expect(await client.optional.query({ page: "3" })).toBe(3);
    expect(await client.defaulted.query()).toBe(1);
    expect(await client.defaulted.query("5")).toBe(5);
  });

  test("chained inputs each read the raw input, and their outputs merge", async () => {
    expect(await client.chained.query({ team_id: "7", tags: " a " })).toEqual({ team: 7, tags: ["a"] });
    // @ts-expect-error the first input's key is absent
    expect((await refusalOf(client.chained.query({ tags: [] }))).message).toBe('"team_id" is required');
  });

  test("options built in by `with` apply", async () => {
    expect((await refusalOf(client.german.query("x"))).message).toBe("Bitte eine Zahl");
  });

  test("without an errorFormatter, a client learns only the first message", async () => {
    const plain = initTRPC.create({ isDev: false });
    const link = linkTo(plain.router({ wind: plain.procedure.input(wind).query(() => null) }));
    const call = createTRPCUntypedClient({ links: [link] }).query("wind", {});
    const answer = JSON.stringify(await call.catch((error) => error.shape));
    expect(answer).toContain("direction");
    expect(answer).not.toContain("speed");
  });
});

describe("output", () => {
  test("the resolver returns the Input, and the client gets the Output", async () => {
    const user = await client.user.query("7");
    expectTypeOf(user).toEqualTypeOf<{ id: number }>();
    expect(user).toEqual({ id: 7 });
    // @ts-expect-error the resolver returns the Output
    t.procedure.output(emu.strToInt).query(() => 7);
  });

  test("a bad output is the server's error", async () => {
    expect(await refusalOf(client.user.query("seven"))).toMatchObject({ code: "INTERNAL_SERVER_ERROR", fields: null });
  });
});

describe("formData", () => {
  test("a nested order with an upload arrives decoded", async () => {
    expectTypeOf(client.order.mutate).parameter(0).toEqualTypeOf<FormData>();
    expect(await client.order.mutate(forms.orderForm())).toEqual(forms.receipt);
  });

  test("an untouched file input is absent", async () => {
    expect((await client.order.mutate(forms.orderForm(forms.untouchedUpload))).artwork).toBeNull();
  });

  test("every mistake is reported under its field", async () => {
    const { code, fields } = await refusalOf(client.order.mutate(forms.orderForm(forms.mistakes)));
    expect({ code, fields }).toEqual({ code: "BAD_REQUEST", fields: forms.errorsOfMistakes });
  });
});

describe("async checks", () => {
  test("run once for a value that passed, and report beside the other issues", async () => {
    expect(await client.register.mutate({ name: " emu ", age: "3" })).toEqual({ name: "emu", age: 3 });
    const taken = await refusalOf(client.register.mutate({ name: "root", age: "old" }));
    expect(taken).toMatchObject({ code: "BAD_REQUEST", fields: { name: ["is taken"], age: [expect.any(String)] } });
    expect((await refusalOf(client.register.mutate({ name: "x", age: "3" }))).message).toBe("is too short");
    expect(asked).toEqual(["emu", "root"]);
  });

  test("tRPC reports a rejection as BAD_REQUEST too, with its message", async () => {
    const refusal = await refusalOf(client.unreachable.query("a"));
    expect(refusal).toEqual({ code: "BAD_REQUEST", message: "the database is down", fields: null });
  });
});

test("a reverse is an output validator", async () => {
  const written = await client.written.query();
  expectTypeOf(written).toEqualTypeOf<{ user_id: string }>();
  expect(written).toEqual({ user_id: "7" });
});
