import { form, initialState } from "emu-decode/form";
import { notFound } from "next/navigation";
import { recipe } from "../../../lib/recipe";
import { RecipeForm } from "../../../lib/recipe-form";
import { save } from "../../../lib/save";
import { findRecipe } from "../../../lib/store";
import { languageOf, words } from "../../../lib/words";

export default async function EditRecipe({ params }: PageProps<"/[lang]/[id]">) {
  const language = await languageOf(params);
  const { id } = await params;
  const stored = initialState(form(recipe), (await findRecipe(id)) ?? notFound());
  return (
    <>
      <h1>{words[language].editRecipe}</h1>
      <RecipeForm language={language} words={words[language]} initial={stored} save={save.bind(null, language, id)} />
    </>
  );
}
