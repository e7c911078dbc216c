import * as emu from "emu-decode";

export type Compass = "N" | "E" | "S" | "W";
export type WindInput = { direction: Compass; speed: string };
export type Vector = readonly [number, number];

export const direction = emu
  .match("N")
  .to([0, -1])
  .or(emu.match("E").to([-1, 0]))
  .or(emu.match("S").to([0, 1]))
  .or(emu.match("W").to([1, 0]));

export const wind = emu.mapN(
  emu.fromKey("direction", direction),
  emu.fromKey("speed", emu.strToFloat),
  ([x, y], speed) => [x * speed, y * speed] as const,
);

export const windSchema = {
  type: "object",
  properties: { direction: { enum: ["N", "E", "S", "W"] }, speed: { type: "string" } },
  required: ["direction", "speed"],
};

export const quantity = emu.strToInt.check(emu.min(1, "order at least one"));
export const cart = emu.object({ items: emu.array(emu.object({ sku: emu.string, qty: quantity })) });

export type Category = { name: string; children: Category[] };
export const category: emu.Decoder<Category, Category> = emu.lazy(() =>
  emu.object({ name: emu.string, children: emu.array(category) }),
);

/** A decoder with an async check, and the names that the check has been asked about. */
export function accountWithLookup() {
  const asked: string[] = [];
  const name = emu.trimmed.check(emu.minLength(3, "is too short")).checkAsync(async (text) => {
    asked.push(text);
    await new Promise((resolve) => setImmediate(resolve));
    return text !== "root" || "is taken";
  });
  return { asked, name, account: emu.object({ name, age: emu.strToInt }) };
}
