// The form of examples/next in English alone, and the same form with Zod and Conform, for `sizesUnderNext`.
import { readFileSync } from "node:fs";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const example = (name) => ({ [name]: read(`../../examples/next/lib/${name}`) });

/** As in the example, the server sends the labels and the first state, so neither is among the scripts. */
const pageFrom = (head, initial) => `${head}
import { RecipeForm } from "./recipe-form";
async function save(state) {
  "use server";
  return state;
}
export default () => <RecipeForm language="en" words={{}} initial={${initial}} save={save} />;`;

const SIGN = 'name="ingredients[0].grams"';

export const withEmu = {
  sign: SIGN,
  files: {
    ...example("recipe.ts"),
    ...example("recipe-form.tsx"),
    ...example("fields.tsx"),
    "messages.js": 'import { messages as en } from "emu-decode/locales/en"; export const messages = { en };',
    "page.js": pageFrom(
      'import { form, initialState } from "emu-decode/form"; import { recipe } from "./recipe";',
      "initialState(form(recipe), { ingredients: [{}] })",
    ),
  },
};

export const withZodAndConform = {
  sign: SIGN,
  install: () => [],
  files: {
    ...example("fields.tsx"),
    "recipe-form.jsx": read("conform-form.jsx"),
    "page.js": pageFrom("", "{ ingredients: [{}] }"),
  },
};
