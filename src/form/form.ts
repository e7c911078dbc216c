import { recover } from "../engine/depth.ts";
import { mergeOptions, type Options } from "../engine/options.ts";
import { startRun } from "../engine/run.ts";
import { decoderOf, optionsOf } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import { failureOfAnswer } from "../fluent/kinds/check.ts";
import type { Typed } from "../fluent/types.ts";
import type { Failure } from "../issues/failure.ts";
import type { Issue } from "../issues/issue.ts";
import { report } from "../issues/report.ts";
import { FAILED } from "../nodes/failed.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { ParamsSettings } from "../nodes/node.ts";
import { adaptToForms } from "../params/adapt.ts";
import { settingsOf } from "../params/settings.ts";
import { withoutParams } from "../params/without-params.ts";
import { misuse, requireString } from "../support/misuse.ts";
import { placeIssues } from "./errors.ts";
import { fieldsOf } from "./field.ts";
import { requireFillable } from "./fillable.ts";
import { Layout } from "./layout.ts";
import { secretsTest } from "./secrets.ts";
import { Sheet } from "./sheet.ts";
import { type FormState, wellFormed } from "./state.ts";
import type { Survey } from "./survey.ts";
import type { Form, FormOptions, InputOfForm, SubmitResult } from "./types.ts";

/** What `initialState` and `useForm` need of a form. */
export interface Inside {
  readonly layout: Layout;
  /** The state of a submission, with every synchronous issue. */
  check(data: unknown): FormState;
}

const INSIDE: unique symbol = /* @__PURE__ */ Symbol.for("emu-decode.form.1");

export function insideOf(given: unknown, place: string): Inside {
  return Object(given)[INSIDE] ?? misuse(place, "what form(decoder) returns", given);
}

/** An option that is given takes the place of that of the decoder's own `params`. Ignored names add up. */
function settingsFor(own: ParamsSettings | undefined, options: FormOptions): ParamsSettings {
  const given = settingsOf(options);
  const base = own ?? given;
  return {
    dots: (options.dots === undefined ? base : given).dots,
    keepsBlank: (options.blank === undefined ? base : given).keepsBlank,
    maxEntries: (options.maxEntries === undefined ? base : given).maxEntries,
    // React adds these to the form of a server action.
    ignores: (name) => name.startsWith("$ACTION_") || given.ignores?.(name) === true || own?.ignores?.(name) === true,
  };
}

function issuesOf(failure: Failure | undefined, options: Options | undefined): Issue[] {
  return failure ? report(failure, startRun(options).limit, options?.messages) : [];
}

/**
 * A whole form from a decoder, with its `params` or without.
 *
 * @example
 * import { form } from "emu-decode/form";
 * const signUp = form(emu.object({ age: emu.strToInt }));
 * const { state } = await signUp.submit("age=ten");
 * signUp.view(state).field("age").value; // => "ten"
 * signUp.view(state).field("age").errors.length; // => 1
 */
export function form<Output, Input>(
  decoder: Typed<Output, Input>,
  options?: FormOptions,
): Form<Output, InputOfForm<Input>>;
export function form(decoder: Typed, options: FormOptions = {}): Form<unknown> {
  const source = nodeOf(decoder, "argument 1 of form");
  const [node, own] = withoutParams(source) ?? [source];
  const settings = settingsFor(own, options);
  const id = requireString(options.id ?? "form", "the option id");
  if (!/^\S+$/.test(id)) throw new TypeError("emu: the option id must be text without spaces");
  const layout = new Layout(node, settings, id, secretsTest(options.secret));
  const { root } = layout;
  requireFillable(root);
  const builtIn = mergeOptions(optionsOf(decoder), options.messages && { messages: options.messages });
  const adapted = adaptToForms(node, settings.dots);
  const ofTree = decoderOf<Decoder<unknown>>(adapted, builtIn);

  const stateOf = ({ values, rows }: Survey, issues: Issue[]): FormState => ({
    values,
    errors: placeIssues(root, issues, rows),
  });

  const submit = async (data: unknown, given?: Options): Promise<SubmitResult<unknown>> => {
    const { tree, survey, editsRows, failure } = layout.read(data);
    const ofRun = mergeOptions(builtIn, given);
    const refusal = (issues: Issue[]) => ({ ok: false as const, issues, state: stateOf(survey, issues) });
    if (failure || editsRows) return refusal(issuesOf(failure, ofRun));
    const result = await ofTree.runAsync(tree, given);
    if (!result.ok) return refusal(result.issues);
    const reject = (answer: unknown) =>
      stateOf(survey, answer === true ? [] : issuesOf(failureOfAnswer(answer, "the argument of reject"), ofRun));
    return { ok: true, value: result.value, state: stateOf(survey, []), reject };
  };

  const check = (data: unknown): FormState => {
    const { tree, survey, failure } = layout.read(data);
    // The field that has just been left may be the hundred and first that is wrong.
    const ofRun = { ...builtIn, maxIssues: Number.POSITIVE_INFINITY };
    const run = startRun(ofRun);
    let output: unknown;
    try {
      output = failure ? undefined : adapted.decode(adapted, tree, run);
    } catch (error) {
      output = recover(error, run);
    }
    return stateOf(survey, issuesOf(output === FAILED ? run.failure : failure, ofRun));
  };

  const view = (state: unknown) => {
    const { values, errors } = wellFormed(state);
    return fieldsOf(layout, new Sheet(layout, values), errors)(root);
  };

  return { submit, view, [INSIDE]: { layout, check } satisfies Inside } as Form<unknown>;
}
