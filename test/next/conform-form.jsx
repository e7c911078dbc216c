// The form of examples/next, as Conform's documentation would have it written.
"use client";
import {
  getCollectionProps,
  getFormProps,
  getInputProps,
  getSelectProps,
  getTextareaProps,
  useForm,
} from "@conform-to/react";
import { getZodConstraint, parseWithZod } from "@conform-to/zod/v4";
import { useActionState } from "react";
import * as z from "zod";
import { Errors, Labelled } from "./fields";

const course = z.enum(["starter", "main", "dessert"]);
const diet = z.enum(["vegan", "glutenFree", "nutFree"]);

const schema = z.object({
  title: z.string().trim().min(3).max(60),
  course,
  diets: z.array(diet),
  ingredients: z.array(z.object({ name: z.string().trim().max(40), grams: z.int().min(1).max(5000) })).min(1),
  method: z.string().max(500).optional(),
  photo: z
    .file()
    .max(2_000_000)
    .refine(({ type }) => type.startsWith("image/"))
    .optional(),
  tested: z.boolean().default(false),
});

const shown = ({ id, errorId, errors = [] }) => ({ id, errorId, errors });

export function RecipeForm({ words, initial, save }) {
  const [lastResult, action, pending] = useActionState(save, undefined);
  const [form, { title, course: courses, diets, ingredients, method, photo, tested }] = useForm({
    lastResult,
    defaultValue: initial,
    constraint: getZodConstraint(schema),
    onValidate: ({ formData }) => parseWithZod(formData, { schema }),
    shouldValidate: "onBlur",
    shouldRevalidate: "onInput",
  });

  return (
    <form action={action} {...getFormProps(form)}>
      <button type="submit" hidden disabled={pending} />
      <Errors of={shown(form)} />

      <Labelled field={shown(title)} label={words.title}>
        <input {...getInputProps(title, { type: "text" })} />
      </Labelled>

      <Labelled field={shown(courses)} label={words.course}>
        <select {...getSelectProps(courses)}>
          <option value="">{words.choose}</option>
          {course.options.map((value) => (
            <option key={value} value={value}>
              {words[value]}
            </option>
          ))}
        </select>
      </Labelled>

      <fieldset>
        <legend>{words.diets}</legend>
        {getCollectionProps(diets, { type: "checkbox", options: diet.options }).map(({ key, ...props }) => (
          <label key={key} className="box">
            <input {...props} /> {words[props.value]}
          </label>
        ))}
        <Errors of={shown(diets)} />
      </fieldset>

      <fieldset>
        <legend>{words.ingredients}</legend>
        {ingredients.getFieldList().map((row, index) => {
          const { name, grams } = row.getFieldset();
          return (
            <div key={row.key} className="row">
              <Labelled field={shown(name)} label={`${words.ingredient} ${index + 1}`}>
                <input {...getInputProps(name, { type: "text" })} />
              </Labelled>
              <Labelled field={shown(grams)} label={words.grams}>
                <input {...getInputProps(grams, { type: "number" })} />
              </Labelled>
              <button
                {...form.remove.getButtonProps({ name: ingredients.name, index })}
                aria-label={`${words.remove}: ${words.ingredient} ${index + 1}`}
              >
                {words.remove}
              </button>
            </div>
          );
        })}
        <Errors of={shown(ingredients)} />
        <button {...form.insert.getButtonProps({ name: ingredients.name })} className="add">
          {words.add}
        </button>
      </fieldset>

      <Labelled field={shown(method)} label={words.method}>
        <textarea {...getTextareaProps(method)} />
      </Labelled>

      <Labelled field={shown(photo)} label={words.photo}>
        <input {...getInputProps(photo, { type: "file" })} accept="image/*" />
      </Labelled>

      <label className="box">
        <input {...getInputProps(tested, { type: "checkbox" })} /> {words.tested}
      </label>

      <button type="submit" className="primary" disabled={pending}>
        {words.save}
      </button>
    </form>
  );
}
