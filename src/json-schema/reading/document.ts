import { join } from "../../issues/failure.ts";
import { namedFault } from "../../issues/faults.ts";
import type { Fields } from "../../support/values.ts";
import { isObject } from "../../support/values.ts";
import { ARRAY_KEYWORDS, readUnevaluatedItems } from "./arrays.ts";
import { Budget } from "./budget.ts";
import { modernized, refuseKeyword } from "./drafts.ts";
import { referenceTo } from "./evaluate.ts";
import { readFormat } from "./formats.ts";
import { ANY } from "./json-types.ts";
import { LOGIC_KEYWORDS } from "./logic.ts";
import { OBJECT_KEYWORDS, readUnevaluatedProperties } from "./objects.ts";
import { requireSchema } from "./openapi.ts";
import type { Resource, Resources, Target } from "./resources.ts";
import { type Keyword, Schema } from "./schema.ts";
import type { KeywordReader, Site } from "./site.ts";
import { valueKeywords } from "./values.ts";

/** For each dynamic anchor, the outermost of its schemas on the way here. One object stands for each such state. */
interface Scope {
  readonly targets: ReadonlyMap<string, Target>;
  readonly next: Map<Resource, Scope>;
  readonly schemas: Map<Resource, Map<Fields, Schema>>;
}

/** Dynamic anchors can multiply the readings of a small document. */
const MAX_SCOPES = 100;

function scopeWith(targets: Scope["targets"]): Scope {
  return { targets, next: new Map(), schemas: new Map() };
}

const notAllowed: Keyword = {
  types: ANY,
  assert: (_input, _state, _evaluated, failure) => join(failure, namedFault("false", "is not allowed")),
};

/**
 * The schema that `resources` starts at. All of it is read now, so that what cannot be honoured is found at once.
 * Scopes need every anchor indexed, so they are kept only on a second reading, once a dynamic reference has turned up.
 */
export function readDocument(resources: Resources, formats: boolean, keepsScopes = false): Schema {
  // The last two ask what the others have evaluated.
  const readers = Object.entries<KeywordReader>({
    ...valueKeywords(),
    format: (name, site, keyword) =>
      formats || site.draft.assertsFormats ? readFormat(name, site, keyword) : undefined,
    ...OBJECT_KEYWORDS,
    ...ARRAY_KEYWORDS,
    ...LOGIC_KEYWORDS,
    unevaluatedProperties: readUnevaluatedProperties,
    unevaluatedItems: readUnevaluatedItems,
  });
  const budget = new Budget();
  const deferred: (() => void)[] = [];
  let scopes = 0;
  let needsScopes = false;

  const enter = (scope: Scope, resource: Resource, place: string): Scope => {
    if (!scope.next.has(resource)) {
      const fresh = [...resources.dynamicAnchorsOf(resource)].filter(([name]) => !scope.targets.has(name));
      if (fresh.length > 0 && (++scopes > MAX_SCOPES || !budget.allowsCopies(scope.targets.size + fresh.length)))
        refuseKeyword("$dynamicAnchor", place, "there are too many ways to reach it");
      scope.next.set(resource, fresh.length > 0 ? scopeWith(new Map([...scope.targets, ...fresh])) : scope);
    }
    return scope.next.get(resource) as Scope;
  };

  const later = ({ schema, resource, place }: Target, scope: Scope): Keyword => {
    const reference = referenceTo(() => read(schema, resource, scope, place));
    deferred.push(reference.inPlace as () => void);
    return reference;
  };

  const siteOf = (schema: Fields, resource: Resource, scope: Scope, place: string): Site => ({
    schema,
    draft: resource.draft,
    inside: (inner, step) => read(inner, resource, scope, `${place}/${step}`),
    follow(keyword) {
      const reference = schema[keyword];
      if (typeof reference !== "string") return this.refuse(keyword, "it must be a string");
      const target =
        resources.find(reference, resource) ?? this.refuse(keyword, resources.whyMissing(reference, resource));
      if (target.schema === target.resource.root) requireSchema(target);
      if (keyword === "$ref") return later(target, scope);
      const name = reference.replace(/^[^#]*#?/, "");
      const isDynamic = resources.dynamicAnchorsOf(target.resource).get(name)?.schema === target.schema;
      needsScopes ||= isDynamic;
      return later((isDynamic && scope.targets.get(name)) || target, scope);
    },
    refuse: (keyword, cause) => refuseKeyword(keyword, place, cause),
  });

  const read = (source: unknown, outer: Resource, outerScope: Scope, place: string): Schema => {
    if (typeof source === "boolean") return new Schema(source ? [] : [notAllowed]);
    if (!isObject(source)) return refuseKeyword("the value", place, "a schema must be an object or a boolean");
    const resource = resources.of(source, outer, place);
    const scope = keepsScopes ? enter(outerScope, resource, place) : outerScope;
    const schemas = scope.schemas.get(resource) ?? new Map<Fields, Schema>();
    const known = schemas.get(source);
    if (known) return Object.assign(known, { isShared: true });
    budget.spend(source, place);
    // A schema whose references were resolved in place may hold itself.
    schemas.set(source, new Schema([referenceTo(() => schemas.get(source) as Schema)]));
    scope.schemas.set(resource, schemas);
    const site = siteOf(modernized(source, resource.draft), resource, scope, place);
    const present = readers.filter(
      ([keyword]) => Object.hasOwn(site.schema, keyword) && site.schema[keyword] !== undefined,
    );
    const schema = new Schema(
      present.flatMap(([keyword, readKeyword]) => readKeyword(site.schema[keyword], site, keyword) ?? []),
    );
    schemas.set(source, schema);
    return schema;
  };

  const { schema, resource, place } = resources.start;
  const root = read(schema, resource, scopeWith(new Map()), place);
  for (const finish of deferred) finish();
  return needsScopes && !keepsScopes ? readDocument(resources, formats, true) : root;
}
