import type { Constraints } from "../constraints/attributes.ts";
import { constraintsByName } from "../constraints/constraints.ts";
import { startRun } from "../engine/run.ts";
import type { Failure } from "../issues/failure.ts";
import { FAILED } from "../nodes/failed.ts";
import type { Node, ParamsSettings } from "../nodes/node.ts";
import { nestParams } from "../params/carriers.ts";
import { Intake } from "../params/intake.ts";
import { MAX_LEVELS, stepsOf } from "../params/names.ts";
import { Group } from "../params/tree.ts";
import { type Place, rootPlace } from "./place.ts";
import { applyRowEntries } from "./rows.ts";
import type { IsSecret } from "./secrets.ts";
import { rootSlot } from "./slot.ts";
import type { Entry } from "./state.ts";
import { Survey } from "./survey.ts";

/** A submission, ready to be decoded. */
export interface Submission {
  readonly tree: Group;
  readonly survey: Survey;
  /** Whether it came from a button that adds or removes a row. */
  readonly editsRows: boolean;
  /** Set if it is no form, or too large a one. */
  readonly failure: Failure | undefined;
}

/** The fields of one form, and how it reads what is sent under them. */
export class Layout {
  readonly #settings: ParamsSettings;
  #constraints: ReadonlyMap<string | undefined, Constraints> | undefined;

  /** The decoder, without its `params`. */
  readonly node: Node;
  readonly root: Place;
  readonly id: string;
  readonly isSecret: IsSecret;

  constructor(node: Node, settings: ParamsSettings, id: string, isSecret: IsSecret) {
    this.#settings = settings;
    this.node = node;
    this.root = rootPlace(rootSlot(node, settings.dots), settings.dots);
    this.id = id;
    this.isSecret = isSecret;
  }

  /** Whether a blank there is sure to fail the form. */
  isRequired({ anyRowName }: Place): boolean {
    this.#constraints ??= constraintsByName(this.node, undefined, this.#settings.dots, !this.#settings.keepsBlank);
    return this.#constraints.get(anyRowName)?.required === true;
  }

  #surveyed(tree: Group, failure?: Failure): Submission {
    const editsRows = applyRowEntries(tree, this.root);
    return { tree, survey: new Survey(this.root, tree, this.isSecret), editsRows, failure };
  }

  /** Takes what `params` takes. */
  read(data: unknown): Submission {
    const run = startRun(undefined);
    const tree = nestParams(data, this.#settings, run);
    return tree === FAILED ? this.#surveyed(new Group(), run.failure) : this.#surveyed(tree);
  }

  /** Takes the entries of a state, whose values may also be nested. */
  readEntries(entries: readonly (Entry | readonly [string, unknown])[]): Survey {
    const intake = new Intake({ ...this.#settings, ignores: undefined, maxEntries: Number.POSITIVE_INFINITY });
    for (const [name, value] of entries)
      if (stepsOf(name, this.#settings.dots).length <= MAX_LEVELS) intake.add(name, value);
    return this.#surveyed(intake.root).survey;
  }
}
