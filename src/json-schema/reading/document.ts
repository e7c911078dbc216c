import { join } from "../../issues/failure.ts";
import { namedFault } from "../../issues/faults.ts";
import { quote } from "../../support/text.ts";
import type { Fields } from "../../support/values.ts";
import { isObject } from "../../support/values.ts";
import { ARRAY_KEYWORDS, readUnevaluatedItems } from "./arrays.ts";
import type { Draft } from "./drafts.ts";
import { modernized, refuseKeyword } from "./drafts.ts";
import { referenceTo } from "./evaluate.ts";
import { ANY } from "./json-types.ts";
import { LOGIC_KEYWORDS } from "./logic.ts";
import { OBJECT_KEYWORDS, readUnevaluatedProperties } from "./objects.ts";
import type { Resource, Target } from "./resources.ts";
import { Resources } from "./resources.ts";
import { type Keyword, Schema } from "./schema.ts";
import type { Site } from "./site.ts";
import { valueKeywords } from "./values.ts";

/** For each dynamic anchor, the outermost of its schemas on the way here. One object stands for each such state. */
interface Scope {
  readonly targets: ReadonlyMap<string, Target>;
  readonly next: Map<Resource, Scope>;
  readonly schemas: Map<unknown, Schema>;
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

/** The schema of a document. All of it is read now, so that what cannot be honoured is found at once. */
export function readDocument(document: unknown, draft: Draft): Schema {
  const resources = new Resources(document, draft);
  // The last two ask what the others have evaluated.
  const readers = Object.entries({
    ...valueKeywords(),
    ...OBJECT_KEYWORDS,
    ...ARRAY_KEYWORDS,
    ...LOGIC_KEYWORDS,
    unevaluatedProperties: readUnevaluatedProperties,
    unevaluatedItems: readUnevaluatedItems,
  });
  const deferred: (() => void)[] = [];
  let scopes = 0;

  const enter = (scope: Scope, resource: Resource, place: string): Scope => {
    const fresh = [...resource.dynamicAnchors].filter(([name]) => !scope.targets.has(name));
    if (fresh.length === 0 || scope.next.has(resource)) return scope.next.get(resource) ?? scope;
    if (++scopes > MAX_SCOPES) refuseKeyword("$dynamicAnchor", place, "there are too many ways to reach it");
    const targets = new Map([
      ...scope.targets,
      ...fresh.map(([name, schema]) => [name, { schema, resource }] as const),
    ]);
    return scope.next.set(resource, scopeWith(targets)).get(resource) as Scope;
  };

  const later = ({ schema, resource }: Target, scope: Scope, place: string): Keyword => {
    const reference = referenceTo(() => read(schema, resource, scope, place));
    deferred.push(reference.inPlace as () => void);
    return reference;
  };

  const siteOf = (schema: Fields, resource: Resource, scope: Scope, place: string): Site => ({
    schema,
    inside: (inner, step) => read(inner, resource, scope, `${place}/${step}`),
    follow(keyword) {
      const reference = schema[keyword];
      const target = typeof reference === "string" ? resources.find(reference, resource) : undefined;
      if (target === undefined)
        return this.refuse(keyword, `${quote(`${reference}`)} is not in this document, and nothing is fetched`);
      const name = `${reference}`.replace(/^[^#]*#?/, "");
      const isDynamic = keyword === "$dynamicRef" && target.resource.dynamicAnchors.get(name) === target.schema;
      return later((isDynamic && scope.targets.get(name)) || target, scope, `${reference}`);
    },
    refuse: (keyword, cause) => refuseKeyword(keyword, place, cause),
  });

  const read = (source: unknown, outer: Resource, outerScope: Scope, place: string): Schema => {
    if (typeof source === "boolean") return new Schema(source ? [] : [notAllowed]);
    if (!isObject(source)) return refuseKeyword("the value", place, "a schema must be an object or a boolean");
    const resource = resources.of(source, outer, place);
    const scope = enter(outerScope, resource, place);
    const known = scope.schemas.get(source);
    if (known) return Object.assign(known, { isShared: true });
    // A schema whose references were resolved in place may hold itself.
    scope.schemas.set(source, new Schema([referenceTo(() => scope.schemas.get(source) as Schema)]));
    const site = siteOf(modernized(source, resource.draft), resource, scope, place);
    const present = readers.filter(
      ([keyword]) => Object.hasOwn(site.schema, keyword) && site.schema[keyword] !== undefined,
    );
    const schema = new Schema(
      present.flatMap(([keyword, readKeyword]) => readKeyword(site.schema[keyword], site, keyword) ?? []),
    );
    scope.schemas.set(source, schema);
    return schema;
  };

  const root = read(document, resources.root, scopeWith(new Map()), "#");
  for (const finish of deferred) finish();
  return root;
}
