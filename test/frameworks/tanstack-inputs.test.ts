// TanStack Form compiles only if a validator's Input is assignable to the values. Each form is written out, as a
// shared helper would hide the inference that is under test.
import { FieldApi, FormApi } from "@tanstack/form-core";
import * as emu from "emu-decode";
import { describe, expect, expectTypeOf, test } from "vitest";
import { submit } from "./tanstack-errors.ts";

const isCode = (input: unknown): input is string => typeof input === "string" && input.length === 4;
const scratch = emu.raw.andThen((input) => (isCode(input) ? emu.succeed(input.length) : emu.fail("no code")));
const worded = emu.custom((input) => (isCode(input) ? emu.ok(input.length) : "no code"));
const guarded = emu.custom(isCode).mapError("no code");

const NO_CODES = { a: ["no code"], b: ["no code"], c: ["no code"] };

describe("decoders made with raw.andThen and custom", () => {
  test("validate a field alone", async () => {
    const form = new FormApi({ defaultValues: { a: "", b: 0, c: [""] } });
    form.mount();
    new FieldApi({ form, name: "a", validators: { onSubmit: scratch } }).mount();
    new FieldApi({ form, name: "b", validators: { onSubmit: worded } }).mount();
    new FieldApi({ form, name: "c", validators: { onSubmit: guarded } }).mount();
    expect(await submit(form)).toEqual(NO_CODES);
  });

  test("validate a whole form alone, and leave its values typed", async () => {
    const form = new FormApi({ defaultValues: { a: "" }, validators: { onChange: scratch, onBlur: worded } });
    form.mount();
    expectTypeOf(form.state.values).toEqualTypeOf<{ a: string }>();
    await form.handleSubmit();
    const errors = { "": [{ message: "no code" }] };
    expect(form.state.errorMap).toMatchObject({ onChange: errors, onBlur: errors });
  });

  test("validate inside an object, and leave its values typed", async () => {
    const codes = emu.object({ a: scratch, b: worded, c: guarded });
    const form = new FormApi({ defaultValues: { a: "", b: "", c: "" }, validators: { onChange: codes } });
    form.mount();
    expectTypeOf(form.state.values).toEqualTypeOf<{ a: string; b: string; c: string }>();
    for (const name of ["a", "b", "c"] as const) new FieldApi({ form, name }).mount();
    expect(await submit(form)).toEqual(NO_CODES);
    for (const name of ["a", "b", "c"] as const) form.setFieldValue(name, "abcd");
    expect(await submit(form)).toEqual({});
  });

  test("validate inside combine and an array", async () => {
    const codes = emu.combine({ x: emu.fromKey("a", scratch), y: emu.fromKey("list", emu.array(worded)) });
    const form = new FormApi({ defaultValues: { a: "", list: [""] }, validators: { onChange: codes } });
    form.mount();
    for (const name of ["a", "list[0]"] as const) new FieldApi({ form, name }).mount();
    expect(await submit(form)).toEqual({ a: ["no code"], "list[0]": ["no code"] });
  });
});

test("the usual controls fit inferred defaultValues", async () => {
  const controls = emu.object({
    terms: emu.match(true),
    size: emu.match("S", "M"),
    day: emu.strToDate,
    tags: emu.array(emu.trimmed).check(emu.nonEmpty()),
    point: emu.tuple(emu.number, emu.number),
    count: emu.strToInt.andThen((n) => (n > 0 ? emu.succeed(n) : emu.fail("must be positive"))),
    choice: emu.present,
  });
  const defaultValues = { terms: false, size: "", day: "", tags: [" "], point: [0, 0], count: "0", choice: "" };
  const form = new FormApi({ defaultValues, validators: { onChange: controls } });
  form.mount();
  for (const name of ["terms", "size", "day", "tags", "point", "count"] as const) new FieldApi({ form, name }).mount();
  expect(Object.keys(await submit(form))).toEqual(["terms", "size", "day", "count"]);
});
