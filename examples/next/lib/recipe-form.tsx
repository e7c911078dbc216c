"use client";
import { type FormState, form } from "emu-decode/form";
import { useForm } from "emu-decode/react";
import { useActionState, useMemo } from "react";
import { Errors, Labelled } from "./fields";
import { messages } from "./messages";
import { course, diet, recipe } from "./recipe";
import type { Language, Words } from "./words";

type Props = {
  language: Language;
  words: Words;
  initial: FormState;
  save: (previous: FormState, data: FormData) => Promise<FormState>;
};

export function RecipeForm({ language, words, initial, save }: Props) {
  const recipeForm = useMemo(() => form(recipe, { messages: messages[language] }), [language]);
  const [state, action, pending] = useActionState(save, initial);
  const { root, formProps } = useForm(recipeForm, state);

  const title = root.field("title");
  const courses = root.field("course");
  const diets = root.field("diets");
  const ingredients = root.field("ingredients");
  const method = root.field("method");
  const photo = root.field("photo");

  return (
    <form action={action} {...formProps}>
      <button {...root.defaultButton()} disabled={pending} />
      <Errors of={root} />

      <Labelled field={title} label={words.title}>
        <input {...title.input("text")} />
      </Labelled>

      <Labelled field={courses} label={words.course}>
        <select {...courses.select()}>
          <option value="">{words.choose}</option>
          {course.values.map((value) => (
            <option key={value} {...courses.option(value)}>
              {words[value]}
            </option>
          ))}
        </select>
      </Labelled>

      <fieldset>
        <legend>{words.diets}</legend>
        {diet.values.map((value) => (
          <label key={value} className="box">
            <input {...diets.input("checkbox", value)} /> {words[value]}
          </label>
        ))}
        <Errors of={diets} />
      </fieldset>

      <fieldset>
        <legend>{words.ingredients}</legend>
        {ingredients.rows().map((row, index) => (
          <div key={row.name} className="row">
            <Labelled field={row.field("name")} label={`${words.ingredient} ${index + 1}`}>
              <input {...row.field("name").input("text")} />
            </Labelled>
            <Labelled field={row.field("grams")} label={words.grams}>
              <input {...row.field("grams").input("number")} />
            </Labelled>
            <button {...row.removeButton()} aria-label={`${words.remove}: ${words.ingredient} ${index + 1}`}>
              {words.remove}
            </button>
          </div>
        ))}
        <Errors of={ingredients} />
        <button {...ingredients.addButton()} className="add">
          {words.add}
        </button>
      </fieldset>

      <Labelled field={method} label={words.method}>
        <textarea {...method.textarea()} />
      </Labelled>

      <Labelled field={photo} label={words.photo}>
        <input {...photo.input("file")} />
      </Labelled>

      <label className="box">
        <input {...root.field("tested").input("checkbox")} /> {words.tested}
      </label>

      <button type="submit" className="primary" disabled={pending}>
        {words.save}
      </button>
    </form>
  );
}
