import { quote } from "../../support/text.ts";
import type { Fields } from "../../support/values.ts";
import { isObject } from "../../support/values.ts";
import { printedUri } from "./addresses.ts";
import type { Documents } from "./documents.ts";
import type { Draft } from "./drafts.ts";
import { draftNamed, refuseKeyword } from "./drafts.ts";

/** One without a version reads as draft 7. Some generators write "json-schema-org". */
const OFFICIAL = /^https?:\/\/json-schema[.-]org\/(?:draft[-/](0[467]|2019-09|2020-12)\/)?(?:hyper-)?schema#?$/;
const OF_OPENAPI = /^https?:\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\/[\w-]+#?$/;
const VOCABULARY = /^https:\/\/json-schema\.org\/draft\/(2019-09|2020-12)\/vocab\/([a-z-]+)$/;
const VOCABULARY_OF_OPENAPI = /^https:\/\/spec\.openapis\.org\/oas\/3\.[12]\/vocab\/base$/;

/** The keywords that a meta-schema turns off by leaving out their vocabulary. */
const KEYWORDS = {
  applicator:
    "(?:all|any|one)Of|not|if|then|else|contains|items|prefixItems|properties|(?:pattern|additional)Properties|propertyNames|dependentSchemas|dependencies",
  unevaluated: "unevaluated\\w+",
  validation: "type|enum|const|multipleOf|(?:min|max|exclusiveM)\\w+|pattern|uniqueItems|required|dependentRequired",
};

function draftOfVocabularies(vocabularies: Fields, place: string): Draft {
  const names = new Set<string>();
  let year = "2020-12";
  for (const [address, isRequired] of Object.entries(vocabularies)) {
    const [, itsYear, name] = VOCABULARY.exec(address) ?? [];
    if (itsYear && name) {
      year = itsYear;
      names.add(name === "format" && isRequired ? "format-assertion" : name);
    } else if (isRequired && !VOCABULARY_OF_OPENAPI.test(address)) {
      refuseKeyword("$schema", place, `its meta-schema requires the unknown vocabulary ${printedUri(address)}`);
    }
  }
  if (year === "2019-09" && names.has("applicator")) names.add("unevaluated");
  const ignored = Object.entries(KEYWORDS).flatMap(([name, keywords]) => (names.has(name) ? [] : keywords));
  return { ...draftNamed(`draft-${year}`, ignored), assertsFormats: names.has("format-assertion") };
}

/** The draft that a `$schema` names. A meta-schema of one's own has its `$vocabulary`, or else its own `$schema`. */
export function draftOf($schema: unknown, usual: Draft, documents: Documents, place: string): Draft {
  const seen = new Set<unknown>();
  for (let uri = $schema; uri !== undefined; ) {
    if (typeof uri !== "string") return refuseKeyword("$schema", place, "it must be a string");
    const [isOfficial, version = "07"] = OFFICIAL.exec(uri) ?? [];
    if (isOfficial) return draftNamed(`draft-${version}`);
    if (OF_OPENAPI.test(uri)) return draftNamed("openapi-3.1");
    const meta = documents.find(uri)?.root;
    if (!isObject(meta) || seen.has(meta)) {
      const cause = "is not draft 4, 6, 7, 2019-09 or 2020-12, nor a meta-schema for one in the option documents";
      return refuseKeyword("$schema", place, `${printedUri(uri)} ${cause}`);
    }
    if (isObject(meta.$vocabulary)) return draftOfVocabularies(meta.$vocabulary, place);
    seen.add(meta);
    uri = meta.$schema;
  }
  return usual;
}

/** The version of an OpenAPI or Swagger document, which YAML may have read as a number. */
export function openApiVersionOf(document: unknown): string | undefined {
  const version = isObject(document) ? (document.openapi ?? document.swagger) : undefined;
  return typeof version === "string" || typeof version === "number" ? `${version}` : undefined;
}

export function draftOfOpenApi(document: Fields, documents: Documents, place: string): Draft {
  const version = openApiVersionOf(document) ?? "";
  if (/^2(\.0)?$/.test(version)) return draftNamed("draft-04");
  if (/^3($|\.0)/.test(version)) return draftNamed("openapi-3.0");
  if (!/^3\.[12](\.|$)/.test(version)) refuseKeyword("openapi", place, `the version ${quote(version)} is unknown`);
  return draftOf(document.jsonSchemaDialect, draftNamed("openapi-3.1"), documents, place);
}
