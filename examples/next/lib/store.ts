// Stands in for a database. The recipes are gone when the server stops.
import type { Recipe } from "./recipe";

const sample = (title: string, course: Recipe["course"], name: string): Recipe => ({
  title,
  course,
  diets: ["nutFree"],
  ingredients: [
    { name, grams: 400 },
    { name: "Butter", grams: 30 },
  ],
  method: "",
  tested: true,
});

const recipes = new Map<string, Recipe>(
  Object.entries({
    1: sample("Leek soup", "starter", "Leeks"),
    2: sample("Pea soup", "starter", "Peas"),
    3: sample("Onion soup", "starter", "Onions"),
    4: sample("Mushroom risotto", "main", "Rice"),
    5: sample("Potato gratin", "main", "Potatoes"),
    6: sample("Baked apples", "dessert", "Apples"),
  }),
);

export const findRecipe = async (id: string) => recipes.get(id);

/** The newest first. */
export const searchRecipes = async (text: string) =>
  [...recipes].filter(([, { title }]) => title.toLowerCase().includes(text.toLowerCase())).reverse();

export const isTitleFree = async (title: string, ownId: string | null) =>
  [...recipes].every(([id, other]) => id === ownId || other.title.toLowerCase() !== title.toLowerCase());

/** Without an id, it adds the recipe. A stored photo stays until another is chosen. */
export async function storeRecipe(id: string | null, recipe: Recipe) {
  const key = id ?? String(recipes.size + 1);
  recipes.set(key, { ...recipe, photo: recipe.photo ?? recipes.get(key)?.photo });
}
