import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import * as emu from "emu-decode";
import { createFormControl, type FieldErrors, type FieldValues, type UseFormHandleSubmit } from "react-hook-form";
import { expect, expectTypeOf, test } from "vitest";
import { accountWithLookup, cart, type Vector, type WindInput, wind } from "./decoders.ts";

// `createFormControl` is the form behind `useForm`, without a component to render.
async function submit<Input extends FieldValues, Output>(form: { handleSubmit: UseFormHandleSubmit<Input, Output> }) {
  const outcome: { value?: Output; errors?: FieldErrors<Input> } = {};
  await form.handleSubmit(
    (value) => Object.assign(outcome, { value }),
    (errors) => Object.assign(outcome, { errors }),
  )();
  return outcome;
}

test("the fields hold the Input, and the submit handler gets the Output", async () => {
  const resolver = standardSchemaResolver(wind);
  // Written inline, "W" would widen to a string, which the resolver does not take.
  const defaultValues: emu.InferInput<typeof wind> = { direction: "W", speed: "4.5" };
  const form = createFormControl({ resolver, defaultValues });
  expectTypeOf(form.getValues()).toEqualTypeOf<WindInput>();
  const { value } = await submit(form);
  expectTypeOf(value).toEqualTypeOf<Vector | undefined>();
  expect(value).toEqual([4.5, 0]);
  // @ts-expect-error speed is held as text
  form.setValue("speed", 4.5);
  expect((await submit(form)).errors).toMatchObject({ speed: { message: "expected a string, got a number" } });
});

test("an issue lands on its field in a list", async () => {
  const form = createFormControl({ resolver: standardSchemaResolver(cart) });
  form.register("items.0.sku", { value: "mug" });
  form.register("items.0.qty", { value: "0" });
  const { errors } = await submit(form);
  expect(errors?.items?.[0]?.qty?.message).toBe("order at least one");
  expect(errors?.items?.[0]?.sku).toBeUndefined();
});

test("a rule reports at its last key, and a check of the whole at the root", async () => {
  const range = emu.object({ from: emu.strToInt, to: emu.strToInt });
  const isOrdered = ({ from, to }: { from: number; to: number }) => from <= to || "is reversed";
  const errorsOf = async (decoder: emu.Decoder<object, { from: string; to: string }>) => {
    const defaultValues = { from: "2", to: "1" };
    return (await submit(createFormControl({ resolver: standardSchemaResolver(decoder), defaultValues }))).errors;
  };
  expect(await errorsOf(range.rule(["from", "to"], isOrdered))).toMatchObject({ to: { message: "is reversed" } });
  expect(await errorsOf(range.check(isOrdered))).toMatchObject({ root: { message: "is reversed" } });
});

test("an async check is awaited", async () => {
  const resolver = standardSchemaResolver(accountWithLookup().account);
  const form = createFormControl({ resolver, defaultValues: { name: "root", age: "3" } });
  expect((await submit(form)).errors).toMatchObject({ name: { message: "is taken" } });
  form.setValue("name", "emu");
  expect(await submit(form)).toEqual({ value: { name: "emu", age: 3 } });
});
