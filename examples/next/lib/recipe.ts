// Every rule of a recipe that the browser can check by itself.
import * as emu from "emu-decode/lite";

export const course = emu.enumOf(["starter", "main", "dessert"]);
export const diet = emu.enumOf(["vegan", "glutenFree", "nutFree"]);

const ingredient = emu.object({
  name: emu.trimmed.check(emu.maxLength(40)),
  grams: emu.strToInt.check(emu.min(1), emu.max(5000)),
});

export const recipe = emu.object({
  title: emu.trimmed.check(emu.minLength(3), emu.maxLength(60)),
  course,
  diets: emu.list(diet),
  ingredients: emu.list(ingredient).check(emu.nonEmpty()),
  method: emu.multiline.check(emu.maxLength(500)).optional(),
  photo: emu.file.check(emu.mimeType("image/*"), emu.maxSize(2_000_000)).optional(),
  tested: emu.checkbox,
});

export type Recipe = emu.Infer<typeof recipe>;
