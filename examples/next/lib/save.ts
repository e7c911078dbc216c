"use server";
import { type FormState, form } from "emu-decode/form";
import * as emu from "emu-decode/lite";
import { revalidatePath } from "next/cache";
import { redirect } from "next/navigation";
import { messages } from "./messages";
import { recipe } from "./recipe";
import { isTitleFree, storeRecipe } from "./store";
import { type Language, words } from "./words";

/** Saves a recipe, or answers with what was typed and what is wrong with it. A new recipe has no `id`. */
export async function save(language: Language, id: string | null, _previous: FormState, data: FormData) {
  // Only the server knows which titles are taken.
  const title = recipe.shape.title.checkAsync(
    async (text) => (await isTitleFree(text, id)) || words[language].titleTaken,
  );
  const result = await form(emu.extend(recipe, { title })).submit(data, { messages: messages[language] });
  if (!result.ok) return result.state;

  await storeRecipe(id, result.value);
  revalidatePath("/[lang]", "layout");
  redirect(`/${language}`);
}
