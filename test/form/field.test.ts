import * as emu from "emu-decode";
import { form, initialState } from "emu-decode/form";
import { describe, expect, test } from "vitest";

const { checkbox, list, match, object, string: S, strToInt: I } = emu;

/** The one field of a form, with this stored value. */
function fieldOf(decoder, a) {
  const whole = form(object({ a: decoder }), { id: "f" });
  return whole.view(initialState(whole, { a })).field("a");
}
const named = { name: "a", id: "f-a" };

describe("attributes", () => {
  test("of an input hold its limits and its value, and point to its errors", async () => {
    const whole = form(object({ a: I.check(emu.max(9)) }), { id: "f" });
    const field = whole.view((await whole.submit("a=12")).state).field("a");
    expect(field.input("number")).toStrictEqual({
      ...named,
      "aria-invalid": true,
      "aria-describedby": field.errorId,
      type: "number",
      required: true,
      step: 1,
      max: 9,
      value: "12",
    });
  });

  test("of boxes, radios and options say what is chosen", () => {
    expect(fieldOf(checkbox, true).input("checkbox")).toStrictEqual({ ...named, type: "checkbox", checked: true });
    expect(fieldOf(checkbox, true).input("checkbox", 1).checked).toBe(true);
    const tags = fieldOf(list(match("x", "y")), ["y"]);
    expect(tags.input("checkbox", "y")).toStrictEqual({
      name: "a",
      id: "f-a-y",
      type: "checkbox",
      value: "y",
      checked: true,
    });
    expect([tags.select(), tags.option("x")]).toStrictEqual([
      { ...named, multiple: true },
      { value: "x", selected: false },
    ]);
    const answers = (field) => ["yes", "no"].map((value) => field.input("radio", value).checked);
    expect([answers(fieldOf(emu.flag, false)), answers(fieldOf(emu.flag))]).toEqual([
      [false, true],
      [false, false],
    ]);
    expect(fieldOf(I, 2).input("radio", 2)).toMatchObject({ value: "2", checked: true, required: true });
  });

  test("of a password, a file and a textarea have no value", () => {
    expect(fieldOf(S, "x").input("password")).toStrictEqual({ ...named, type: "password", required: true });
    const photos = fieldOf(list(emu.file.check(emu.mimeType("image/*"))));
    expect(photos.input("file")).toStrictEqual({ ...named, type: "file", accept: "image/*", multiple: true });
    const note = fieldOf(emu.multiline.check(emu.maxLength(5)).optional(), "a\nb");
    expect([note.textarea(), note.value]).toStrictEqual([{ ...named, maxLength: 5 }, "a\nb"]);
  });

  test("spell a date as the type of input holds it", () => {
    const noon = new Date("2026-05-09T10:30Z");
    const berlin = fieldOf(emu.strToDateIn("Europe/Berlin").check(emu.max(new Date("2026-06-01T12:00Z"))), noon);
    expect(berlin.input("datetime-local")).toMatchObject({ value: "2026-05-09T12:30", max: "2026-06-01T14:00" });
    expect(berlin.input("date")).toMatchObject({ value: "2026-05-09", max: "2026-06-01" });
    const german = fieldOf(emu.strToDateIn("UTC", { locale: "de" }), new Date("2026-05-09"));
    expect([german.input().value, german.input("date").value]).toEqual([expect.stringMatching(/^0?9\./), "2026-05-09"]);
    expect(fieldOf(emu.strToDate, noon).input("date").value).toBe("2026-05-09");
  });

  test("refuse a number input where its text would be misread", () => {
    expect(fieldOf(emu.strToFloatIn("de"), 1.25).input().value).toBe("1,25");
    expect(() => fieldOf(emu.strToFloatIn("de"), 1.25).input("number")).toThrow("a locale's numbers");
    expect(fieldOf(emu.strToFloatIn("en"), 1.25).input("number").value).toBe("1.25");
    expect(fieldOf(emu.strToIntIn("ar-EG"), 42).input("number").value).toBe("42");
  });

  test("in a union have the branch's limits, and are required only where all branches are", () => {
    const card = object({ by: match("card"), no: S.check(emu.maxLength(19)) });
    const root = form(emu.oneOf(card, object({ by: match("cash") }))).view();
    expect(root.field("no").input()).toStrictEqual({ name: "no", id: "form-no", maxLength: 19, value: "" });
    expect(root.field("by").input("radio", "cash").required).toBe(true);
  });

  test("in a recursive form have their limits at any depth", () => {
    const tree = object({ n: I.check(emu.min(3)), more: list(emu.lazy(() => tree)) });
    expect(form(tree).view().field("more", 0, "more", 1, "more", 2, "n").input()).toMatchObject({ min: 3 });
  });
});

test("ids are different, and hold nothing but letters, digits, hyphens and underscores", () => {
  const keys = ["a", "a b", "a-b", "a_b", "a__20_b", "a_ b", '"><i>', "ü", "error", "a.b"];
  const root = form(emu.record(S, emu.record(S, S))).view();
  const fields = keys.flatMap((key) => [root.field(key), ...keys.map((inner) => root.field(key, inner))]);
  const ids = fields.flatMap(({ id, errorId }) => [id, errorId]);
  expect([new Set(ids).size, ids.filter((id) => /[^\w-]/.test(id))]).toEqual([ids.length, []]);
});

test("a field is found by the input's keys", () => {
  const root = form(emu.combine({ city: emu.at("ship", "to", S.describe({ title: "City" })) })).view();
  expect(root.field("ship").field("to")).toMatchObject({ name: "ship.to", label: "City", errors: [], value: "" });
  expect(() => root.field("ship", "city")).toThrow('"ship" has no field "city"');
  expect(() => root.rows()).toThrow("the form is no list");
  expect(() => root.field("ship").removeButton()).toThrow('"ship" is no row');
});

describe("initialState", () => {
  const settings = form(
    object({
      size: I.default(10),
      theme: match("light", "dark").default(() => "dark"),
      code: S.map(Number).default(7),
      address: object({ country: S.default("NO"), city: S }),
      billing: object({ country: S.default("NO"), city: S }).optional(),
      rows: list(object({ qty: I.default(1) })),
    }),
  );

  test("has the defaults of a new form", () => {
    expect(initialState(settings).values).toEqual([
      ["size", "10"],
      ["theme", "dark"],
      ["address.country", "NO"],
    ]);
  });

  test("has a stored value in their place, and a blank row for {}", () => {
    const root = settings.view(initialState(settings, { size: 0, address: { city: "" }, rows: [{}] }));
    expect([root.field("size").value, root.field("address", "country").value]).toEqual(["0", "NO"]);
    expect(
      root
        .field("rows")
        .rows()
        .map((row) => row.field("qty").value),
    ).toEqual([""]);
  });

  test("takes a stored row that the checks would refuse", () => {
    expect(fieldOf(emu.strToDate.check(emu.min(new Date("2030-01-01"))), new Date("2020-02-03")).value).toBe(
      "2020-02-03",
    );
    expect(fieldOf(emu.file, "https://example.org/a.png").value).toBe("");
    expect(() => initialState(object({}))).toThrow("what form(decoder) returns");
  });
});
