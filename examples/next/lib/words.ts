// The app's own words. The German is model-written.
import * as emu from "emu-decode/lite";
import { notFound } from "next/navigation";

const en = {
  recipes: "Recipes",
  newRecipe: "New recipe",
  editRecipe: "Edit recipe",
  title: "Title",
  titleTaken: "Another recipe has this title.",
  course: "Course",
  choose: "Choose…",
  starter: "Starter",
  main: "Main course",
  dessert: "Dessert",
  diets: "Diets",
  vegan: "Vegan",
  glutenFree: "Gluten-free",
  nutFree: "Nut-free",
  ingredients: "Ingredients",
  ingredient: "Ingredient",
  grams: "Grams",
  add: "Add an ingredient",
  remove: "Remove",
  method: "Method (optional)",
  photo: "Photo (optional)",
  tested: "I have cooked this",
  save: "Save",
  search: "Search",
  noneFound: "No recipes found.",
  pages: "Pages",
  previous: "Previous",
  next: "Next",
};

export type Words = typeof en;

const de: Words = {
  recipes: "Rezepte",
  newRecipe: "Neues Rezept",
  editRecipe: "Rezept bearbeiten",
  title: "Titel",
  titleTaken: "Ein anderes Rezept hat diesen Titel.",
  course: "Gang",
  choose: "Auswählen …",
  starter: "Vorspeise",
  main: "Hauptgericht",
  dessert: "Nachtisch",
  diets: "Ernährung",
  vegan: "Vegan",
  glutenFree: "Glutenfrei",
  nutFree: "Ohne Nüsse",
  ingredients: "Zutaten",
  ingredient: "Zutat",
  grams: "Gramm",
  add: "Zutat hinzufügen",
  remove: "Entfernen",
  method: "Zubereitung (optional)",
  photo: "Foto (optional)",
  tested: "Selbst gekocht",
  save: "Speichern",
  search: "Suchen",
  noneFound: "Keine Rezepte gefunden.",
  pages: "Seiten",
  previous: "Zurück",
  next: "Weiter",
};

export const words = { en, de };

export type Language = keyof typeof words;

const route = emu.fromKey("lang", emu.enumOf(["en", "de"]));

/** The language in a page's path. Any other than ours is a 404. */
export async function languageOf(params: Promise<unknown>): Promise<Language> {
  const result = route.run(await params);
  return result.ok ? result.value : notFound();
}
