import { form, initialState } from "emu-decode/form";
import { recipe } from "../../../lib/recipe";
import { RecipeForm } from "../../../lib/recipe-form";
import { save } from "../../../lib/save";
import { languageOf, words } from "../../../lib/words";

export default async function NewRecipe({ params }: PageProps<"/[lang]/new">) {
  const language = await languageOf(params);
  const oneBlankRow = initialState(form(recipe), { ingredients: [{}] });
  return (
    <>
      <h1>{words[language].newRecipe}</h1>
      <RecipeForm
        language={language}
        words={words[language]}
        initial={oneBlankRow}
        save={save.bind(null, language, null)}
      />
    </>
  );
}
