import { FieldApi, FormApi } from "@tanstack/form-core";
import * as emu from "emu-decode";
import { describe, expect, expectTypeOf, test, vi } from "vitest";
import { accountWithLookup, cart, quantity, wind } from "./decoders.ts";
import { shownErrors, submit } from "./tanstack-errors.ts";

describe("a field-level validator", () => {
  test("shows its issues, and clears them", () => {
    const form = new FormApi({ defaultValues: { qty: "1" } });
    const field = new FieldApi({ form, name: "qty", validators: { onChange: quantity } });
    form.mount();
    field.mount();
    field.handleChange("0");
    expect(field.state.meta.errors).toMatchObject([{ code: "too_small", message: "order at least one", path: [] }]);
    expectTypeOf(field.state.meta.errors[0]?.message).toEqualTypeOf<string | undefined>();
    field.handleChange("2");
    expect(field.state.meta.errors).toEqual([]);
    // @ts-expect-error the field holds text
    new FieldApi({ form, name: "qty", validators: { onChange: emu.number } });
  });
});

describe("a form-level validator", () => {
  const items = [
    { sku: "mug", qty: "0" },
    { sku: "cap", qty: "1" },
  ];

  test("puts an issue on items[0].qty, and moves it as the values change", async () => {
    const form = new FormApi({ defaultValues: { items }, validators: { onChange: cart } });
    form.mount();
    for (const name of ["items[0].qty", "items[1].qty"] as const) new FieldApi({ form, name }).mount();
    expect(await submit(form)).toEqual({ "items[0].qty": ["order at least one"] });
    form.setFieldValue("items[0].qty", "3");
    form.setFieldValue("items[1].qty", "-1");
    expect(shownErrors(form)).toEqual({ "items[1].qty": ["order at least one"] });
  });

  test("reports in the input's keys through mapN", async () => {
    const line = emu.mapN(emu.fromKey("sku", emu.string), emu.fromKey("qty", quantity), (sku, n) => `${n} ${sku}`);
    const summary = emu.mapN(
      emu.at("buyer", "name", emu.string.check(emu.nonEmpty("say who"))),
      emu.fromKey("items", emu.array(line)),
      (name, lines) => `${name}: ${lines.join(", ")}`,
    );
    const form = new FormApi({ defaultValues: { buyer: { name: "" }, items }, validators: { onSubmit: summary } });
    form.mount();
    for (const name of ["buyer.name", "items[0].qty"] as const) new FieldApi({ form, name }).mount();
    expect(await submit(form)).toEqual({ "buyer.name": ["say who"], "items[0].qty": ["order at least one"] });
    // @ts-expect-error the decoder's buyer is an object
    new FormApi({ defaultValues: { buyer: "", items }, validators: { onSubmit: summary } });
  });

  test("hands onSubmit the input, which is to be decoded again", async () => {
    const received: unknown[] = [];
    const form = new FormApi({
      defaultValues: { direction: "W", speed: "4.5" },
      validators: { onChange: wind },
      onSubmit: ({ value }) => received.push(value, wind.runOrThrow(value)),
    });
    form.mount();
    await form.handleSubmit();
    expect(received).toEqual([{ direction: "W", speed: "4.5" }, [4.5, 0]]);
    // @ts-expect-error speed is held as text
    new FormApi({ defaultValues: { direction: "W", speed: 4.5 }, validators: { onChange: wind } });
  });

  test("with an optional key wants defaultValues typed as the Input", async () => {
    const profile = emu.object({ name: emu.string, bio: emu.string.check(emu.maxLength(3, "too long")).optional() });
    const inferred = { name: "", bio: "long" };
    // @ts-expect-error the Input's bio may be absent, and that of the inferred values may not
    new FormApi({ defaultValues: inferred, validators: { onChange: profile } });
    const defaultValues: emu.InferInput<typeof profile> = inferred;
    const form = new FormApi({ defaultValues, validators: { onChange: profile } });
    form.mount();
    new FieldApi({ form, name: "bio" }).mount();
    expect(await submit(form)).toEqual({ bio: ["too long"] });
  });

  test("that needs a key the form lacks still compiles, and holds back the submission", async () => {
    const onSubmit = vi.fn();
    const form = new FormApi({ defaultValues: { direction: "W" }, validators: { onChange: wind }, onSubmit });
    form.mount();
    await form.handleSubmit();
    expect(form.state.errorMap.onChange?.speed).toMatchObject([{ code: "missing" }]);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test("keeps an issue at the root off the fields, under the empty name", async () => {
    const range = emu.object({ from: emu.number, to: emu.number }).check(({ from, to }) => from <= to || "is reversed");
    const form = new FormApi({ defaultValues: { from: 2, to: 1 }, validators: { onChange: range } });
    form.mount();
    new FieldApi({ form, name: "to" }).mount();
    expect(await submit(form)).not.toHaveProperty("to");
    expect(form.state.errorMap.onChange?.[""]).toMatchObject([{ message: "is reversed" }]);
  });
});

describe("a sign-up form", () => {
  const signUp = emu
    .object({
      email: emu.string.check(emu.email("enter an address")),
      age: emu.blank.or(emu.strToInt.check(emu.min(18, "adults only"))),
      password: emu.string.check(emu.minLength(8, "is too short")),
      confirm: emu.string,
    })
    .rule(["password", "confirm"], ({ password, confirm }) => password === confirm || "does not match");

  function filledIn(changes: Partial<emu.InferInput<typeof signUp>>) {
    const onSubmit = vi.fn();
    const form = new FormApi({
      defaultValues: { email: "a@example.org", age: "", password: "long enough", confirm: "long enough", ...changes },
      validators: { onChange: signUp },
      onSubmit: ({ value }) => onSubmit(signUp.runOrThrow(value)),
    });
    form.mount();
    for (const name of ["email", "age", "password", "confirm"] as const) new FieldApi({ form, name }).mount();
    return { form, onSubmit };
  }

  test.each([
    ["", undefined],
    ["  ", undefined],
    ["30", 30],
  ])("submits an optional number of %j", async (age, decoded) => {
    const { form, onSubmit } = filledIn({ age });
    expect(await submit(form)).toEqual({});
    expect(onSubmit.mock.calls.map(([value]) => value.age)).toEqual([decoded]);
  });

  test("words a wrong optional number as the number's decoder does", async () => {
    expect(await submit(filledIn({ age: "17" }).form)).toEqual({ age: ["adults only"] });
    const alone = emu.strToInt.run("old");
    expect(await submit(filledIn({ age: "old" }).form)).toEqual({ age: [!alone.ok && alone.issues[0]?.message] });
  });

  test("reports the confirmation while other fields are still wrong", async () => {
    const { form, onSubmit } = filledIn({ email: "", age: "17", confirm: "other" });
    expect(await submit(form)).toEqual({
      email: ["enter an address"],
      age: ["adults only"],
      confirm: ["does not match"],
    });
    expect(onSubmit).not.toHaveBeenCalled();
  });
});

describe("async validators", () => {
  test("on a field, the check runs after a change", async () => {
    const { name, asked } = accountWithLookup();
    const form = new FormApi({ defaultValues: { name: "" } });
    const field = new FieldApi({ form, name: "name", validators: { onChangeAsync: name } });
    form.mount();
    field.mount();
    field.handleChange("root");
    await vi.waitFor(() => expect(shownErrors(form)).toEqual({ name: ["is taken"] }), 30_000);
    field.handleChange("emu");
    await vi.waitFor(() => expect([asked, shownErrors(form)]).toEqual([["root", "emu"], {}]), 30_000);
  });

  test("on the form, the issue lands on its field and holds back the submission", async () => {
    const { account, asked } = accountWithLookup();
    const onSubmit = vi.fn();
    const validators = { onSubmitAsync: account };
    const form = new FormApi({ defaultValues: { name: "root", age: "3" }, validators, onSubmit });
    form.mount();
    new FieldApi({ form, name: "name" }).mount();
    expect(await submit(form)).toEqual({ name: ["is taken"] });
    expect(onSubmit).not.toHaveBeenCalled();
    form.setFieldValue("name", "emu");
    expect(await submit(form)).toEqual({});
    expect(onSubmit).toHaveBeenCalledOnce();
    expect(asked).toEqual(["root", "emu"]);
  });

  test("a synchronous validator throws once an async check is pending", () => {
    const form = new FormApi({ defaultValues: { name: "" } });
    const field = new FieldApi({ form, name: "name", validators: { onChange: accountWithLookup().name } });
    form.mount();
    field.mount();
    field.handleChange("x");
    expect(shownErrors(form)).toEqual({ name: ["is too short"] });
    expect(() => field.handleChange("emu")).toThrow("async function passed to sync validator");
  });
});
