import { type Constraints, eitherOf } from "../constraints/attributes.ts";
import { constraintsByName } from "../constraints/constraints.ts";
import { quote } from "../support/text.ts";
import type { Fields, Key } from "../support/values.ts";
import type { Layout } from "./layout.ts";
import { isWithin, type Place, placeAtKey, placeNamed } from "./place.ts";
import { ADD, KEEP, REMOVE } from "./rows.ts";
import { byName, type Sheet } from "./sheet.ts";
import type { Slot } from "./slot.ts";
import { isChosen, limitFor, spelledFor, textOfChoice, valuesIn } from "./spelling.ts";
import type { Entry } from "./state.ts";
import type {
  ButtonAttributes,
  Choice,
  Field,
  InputAttributes,
  OptionAttributes,
  SelectAttributes,
  SummaryItem,
  TextareaAttributes,
} from "./types.ts";

/** What the fields of one view share. */
interface Page {
  readonly layout: Layout;
  /** What the inputs start with. */
  readonly drawn: Sheet;
  /** What they hold now, on a page that keeps track of that. Its inputs are uncontrolled. */
  readonly live: Sheet | undefined;
  readonly errors: readonly Entry[];
  readonly errorsByName: ReadonlyMap<string, string[]>;
}

/** Letters, digits and `_`, and different for any two texts: `a b` is `a__20_b`. */
function idPart(text: string): string {
  return text.replace(/\W|_(?=_|\W)/g, (sign) => `__${sign.charCodeAt(0).toString(16)}_`);
}

function idOf({ outer, key }: Place, prefix: string): string {
  return outer ? `${idOf(outer, prefix)}-${idPart(key)}` : prefix;
}

const knownLimits = /* @__PURE__ */ new WeakMap<Slot, Constraints[]>();

/** What any of the slot's decoders lets pass. A branch that lacks the field has no say. */
function limitsOf(slot: Slot, isRequired: boolean): Constraints {
  const known = knownLimits.get(slot) ?? [];
  knownLimits.set(slot, known);
  const each = () => slot.nodes.map((node) => constraintsByName(node, "a", true, isRequired).get("a") ?? {});
  known[Number(isRequired)] ??= slot.nodes.length > 0 ? each().reduce(eitherOf) : {};
  return known[Number(isRequired)] as Constraints;
}

/** The attributes of all parts that have a value. A page asks for thousands at a keystroke, and spreads are slow. */
function present<T>(...parts: object[]): T {
  const attributes: Fields = {};
  for (const part of parts as Fields[])
    for (const name in part) if (part[name] !== undefined) attributes[name] = part[name];
  return attributes as T;
}

const button = (name: string, value: string): ButtonAttributes => ({
  type: "submit",
  name,
  value,
  formNoValidate: true,
});

class FormField {
  readonly #page: Page;
  readonly #place: Place;

  readonly name: string;
  readonly id: string;
  readonly errorId: string;
  readonly label: string | undefined;
  readonly value: string;
  readonly values: readonly string[];
  readonly errors: readonly string[];

  constructor(page: Page, place: Place) {
    this.#page = page;
    this.#place = place;
    this.name = place.name;
    this.id = idOf(place, page.layout.id);
    this.errorId = `${this.id}--error`;
    this.label = place.slot.readers.find(({ annotations }) => annotations?.title)?.annotations?.title;
    const texts = (page.live ?? page.drawn).textsOf(place);
    this.values = valuesIn(place, texts);
    this.value = lastFilled(texts);
    this.errors = page.errorsByName.get(place.name) ?? [];
  }

  field(...keys: Key[]): FormField {
    let place = this.#place;
    for (const key of keys) place = placeAtKey(place, key) ?? refuse(place, `has no field ${quote(String(key))}`);
    return new FormField(this.#page, place);
  }

  rows(): FormField[] {
    return this.#page.drawn.rowsOf(this.#list()).map((row) => new FormField(this.#page, row));
  }

  #list(): Place {
    return this.#place.slot.item ? this.#place : refuse(this.#place, "is no list");
  }

  #row(): Place {
    return this.#place.isRow ? this.#place : refuse(this.#place, "is no row");
  }

  #limits(): Constraints {
    return limitsOf(this.#place.slot, this.#page.layout.isRequired(this.#place));
  }

  #drawn(): readonly string[] {
    return this.#page.drawn.textsOf(this.#place);
  }

  #common(id = this.id): object {
    const { name } = this;
    return this.errors.length > 0 ? { name, id, "aria-invalid": true, "aria-describedby": this.errorId } : { name, id };
  }

  input(type?: string, choice?: Choice): InputAttributes {
    const { live } = this.#page;
    const { required, step, min, max, minLength, maxLength, pattern, accept, multiple } = this.#limits();
    if (type === "checkbox" || type === "radio") {
      const value = choice === undefined ? undefined : textOfChoice(this.#place, choice);
      const common = this.#common(value === undefined ? this.id : `${this.id}-${idPart(value)}`);
      const checked = isChosen(this.#place, this.#drawn(), value ?? "on");
      return present(common, { type, required, value }, live ? { defaultChecked: checked } : { checked });
    }
    const limits = {
      required,
      step,
      min: limitFor(type, min),
      max: limitFor(type, max),
      minLength,
      maxLength,
      pattern,
      accept,
    };
    const hasValue = type !== "password" && type !== "file";
    const value = hasValue ? spelledFor(this.#place, type, lastFilled(this.#drawn())) : undefined;
    const held = type === "file" ? { multiple } : live ? { defaultValue: value } : { value };
    return present(this.#common(), { type }, type === "hidden" ? {} : limits, held);
  }

  select(): SelectAttributes {
    const { required, multiple } = this.#limits();
    const defaultValue =
      this.#page.live && (multiple ? [...valuesIn(this.#place, this.#drawn())] : lastFilled(this.#drawn()));
    return present(this.#common(), { required, multiple, defaultValue });
  }

  option(choice: Choice): OptionAttributes {
    const value = textOfChoice(this.#place, choice);
    return this.#page.live ? { value } : { value, selected: isChosen(this.#place, this.#drawn(), value) };
  }

  textarea(): TextareaAttributes {
    const { required, minLength, maxLength } = this.#limits();
    const defaultValue = this.#page.live && lastFilled(this.#drawn());
    return present(this.#common(), { required, minLength, maxLength, defaultValue });
  }

  addButton(): ButtonAttributes {
    return button(ADD, this.#list().name);
  }

  removeButton(): ButtonAttributes {
    return button(REMOVE, this.#row().name);
  }

  hidden(): ReturnType<Field["hidden"]> {
    return { type: "hidden", name: KEEP, value: this.#row().name };
  }

  defaultButton(): ReturnType<Field["defaultButton"]> {
    return { type: "submit", hidden: true };
  }

  summary(): SummaryItem[] {
    const { layout, errors } = this.#page;
    return errors.flatMap(([name, message]) => {
      const place = isWithin(name, this.name) && placeNamed(layout.root, name);
      if (!place) return [];
      const { id, label } = new FormField(this.#page, place);
      return [{ name, id, label, message }];
    });
  }
}

/** Of a hidden input and the field behind it, the field counts. */
function lastFilled(texts: readonly string[]): string {
  return texts.filter((text) => text.trim() !== "").at(-1) ?? texts.at(-1) ?? "";
}

function refuse({ name }: Place, fault: string): never {
  throw new TypeError(`emu: ${name ? quote(name) : "the form"} ${fault}`);
}

/** Gives the field at a place, on the page that these values and messages make. */
export function fieldsOf(
  layout: Layout,
  drawn: Sheet,
  errors: readonly Entry[],
  live?: Sheet,
): (place: Place) => Field {
  const page = { layout, drawn, live, errors, errorsByName: byName(errors) };
  return (place) => new FormField(page, place) as Field;
}
