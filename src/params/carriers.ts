import { type FAILED, failWith, type RunLike } from "../nodes/failed.ts";
import type { ParamsSettings } from "../nodes/node.ts";
import { host } from "../support/host.ts";
import type { Fields } from "../support/values.ts";
import { jsonForAForm, notAForm } from "./faults.ts";
import { Intake } from "./intake.ts";
import { isEntryList, isHeaders, isRecord, isUrl } from "./platform.ts";
import { queryOf, readQuery, startsAsJson } from "./query.ts";
import { Blank, type Group } from "./tree.ts";

/** JSON that was posted under the content type of a form arrives as its first name, with any byte order mark. */
function isJsonName(name: string): boolean {
  return name.includes("{") && /^\ufeff?(?:\[\s*)?\{\s*"/.test(name);
}

function addText(intake: Intake, text: string, { keepsBlank }: ParamsSettings): void {
  const query = queryOf(text);
  if (startsAsJson(text) || startsAsJson(query)) intake.failure = jsonForAForm(text);
  else readQuery(query, (name, value) => intake.add(name, value ?? new Blank("bare", "", keepsBlank)));
}

function addEntries(intake: Intake, entries: Iterable<[string, unknown]>): void {
  for (const [name, value] of entries) {
    if (isJsonName(name)) intake.failure = jsonForAForm("");
    if (intake.failure || !intake.add(name, value)) return;
  }
}

function addHeaders(intake: Intake, headers: Iterable<[string, string]>): void {
  intake.root.isCaseless = true;
  addEntries(intake, headers);
}

function addRecord(intake: Intake, record: Fields): void {
  for (const name of Object.keys(record)) {
    if (isJsonName(name)) intake.failure = jsonForAForm("");
    if (intake.failure || !intake.add(name, record[name], true)) return;
  }
}

/** Nests a query string, URL, form, record or headers. Gives the `Group`, or `FAILED`. */
export function nestParams(input: unknown, settings: ParamsSettings, run: RunLike): Group | typeof FAILED {
  const intake = new Intake(settings);
  const entries = host?.entriesOf(input);
  if (entries) addEntries(intake, entries);
  else if (typeof input === "string") addText(intake, input, settings);
  else if (isRecord(input)) addRecord(intake, input);
  else if (isUrl(input)) addText(intake, host?.searchOf(input) ?? input.search, settings);
  else if (isEntryList(input)) addEntries(intake, input);
  else if (isHeaders(input)) addHeaders(intake, input);
  // API Gateway gives `null` for a request without a query.
  else if (input !== null) intake.failure = notAForm(input);
  return intake.failure ? failWith(run, intake.failure) : intake.root;
}
