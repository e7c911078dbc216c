import type { Fields } from "../../support/values.ts";
import { isObject, isReference } from "../../support/values.ts";
import { NOTHING, stepsOfPointer } from "../algebra.ts";
import { findInside } from "../foreign.ts";
import type { JsonSchema } from "../types.ts";
import { type Definition, definitionAt, withAllOf } from "./definitions.ts";
import { modernized, withSubschemas } from "./drafts.ts";
import { tidied } from "./keywords.ts";
import type { Resource, Resources, Target } from "./resources.ts";

/** An object that the source holds in several places is repeated only up to this many schemas. */
const MAX_REPEATED = 100;

/** What is known of the schemas of one resource, in one scope. */
interface Progress {
  /** The scope for what is inside them. */
  readonly scope: Scope;
  /** The `$ref` of each that is referred to. */
  readonly references: Map<unknown, string>;
  /** How many schemas each holds. It is infinite for one that is still being rewritten. */
  readonly sizes: Map<unknown, number>;
}

/** For each dynamic anchor, the outermost of its schemas on the way here. One object stands for each such state. */
interface Scope {
  readonly targets: ReadonlyMap<string, Target>;
  readonly entered: Map<Resource, Progress>;
}

/** `Pet` for `#/components/schemas/Pet` and `types/Pet.json#`; `Pet.items.0` for `#/$defs/Pet/items/0`. */
function nameAt(place: string): string {
  const [address = "", fragment = ""] = place.split("#");
  const path = fragment.replace(/^\/(\$defs|definitions|components\/schemas)(?=\/)/, "");
  return stepsOfPointer(path).join(".") || address.replace(/^.*[/:](?=.)|\.(json|ya?ml)$|\/$/g, "") || "Recursive";
}

/** A discriminator's mapping leads to the branches beside it by their new references, and to nothing else. */
function remapped({ mapping, ...discriminator }: Fields, source: Fields, schema: JsonSchema): Fields {
  const [before, after] = [source, schema].map(({ oneOf, anyOf }) => (oneOf ?? anyOf ?? []) as JsonSchema[]);
  const entries = Object.entries(isObject(mapping) ? mapping : {}).flatMap(([tag, name]) => {
    const index = before?.findIndex(({ $ref }) => $ref === name || $ref?.endsWith(`/${name}`)) ?? -1;
    return index < 0 ? [] : [[tag, after?.[index]?.$ref]];
  });
  return entries.length > 0 ? { ...discriminator, mapping: Object.fromEntries(entries) } : discriminator;
}

/** In 2019-09 `contains` evaluates no items, and in 2020-12 none under a `not`. */
function hideContains(schema: JsonSchema): void {
  const hidden: JsonSchema = {};
  for (const keyword of ["contains", "minContains", "maxContains"]) {
    if (keyword in schema) hidden[keyword] = schema[keyword];
    delete schema[keyword];
  }
  Object.assign(schema, withAllOf(schema, [{ not: { not: hidden } }]));
}

/**
 * The schema that `resources` starts at, and all that it refers to, in the words of 2020-12 and with no addresses or
 * anchors. The first definition is the schema itself. It has been read, so every reference leads somewhere, and scopes
 * are kept exactly where `readDocument` kept them within its limits.
 */
export function rewritten(resources: Resources, keepsScopes = false): Definition[] {
  const definitions: Definition[] = [];
  const deferred: (() => void)[] = [];
  const containsOf2019: JsonSchema[] = [];
  /** The keywords with objects that were copied unread, such as `x-definitions`. */
  const unread: [schema: JsonSchema, keyword: string][] = [];
  const defined = new Set<unknown>();
  let hasUnevaluatedItems = false;
  let needsScopes = false;
  let count = 0;

  const enter = (outer: Scope, resource: Resource): Progress => {
    if (!outer.entered.has(resource)) {
      const anchors = keepsScopes ? [...resources.dynamicAnchorsOf(resource)] : [];
      const fresh = anchors.filter(([name]) => !outer.targets.has(name));
      const scope = { targets: new Map([...outer.targets, ...fresh]), entered: new Map() };
      const progress = fresh.length > 0 ? enter(scope, resource) : undefined;
      outer.entered.set(resource, progress ?? { scope: outer, references: new Map(), sizes: new Map() });
    }
    return outer.entered.get(resource) as Progress;
  };

  const define = ({ schema, resource: outer, place }: Target, scope: Scope, isReferred = true): JsonSchema => {
    const resource = resources.of(schema, outer, place);
    const progress = enter(scope, resource);
    let $ref = progress.references.get(schema);
    if ($ref === undefined) {
      const definition: Definition = { schema: {} };
      $ref = `${definitions.push(definition) - 1}`;
      progress.references.set(schema, $ref);
      defined.add(schema);
      // Not by recursion: references can form a chain longer than the stack.
      deferred.push(() => Object.assign(definition, { schema: rewrite({ schema, resource, place }, progress) }));
    }
    if (isReferred) definitionAt(definitions, $ref).name ??= nameAt($ref === "0" ? resources.start.place : place);
    return { $ref };
  };

  const follow = (reference: string, isDynamic: boolean, from: Resource, scope: Scope): JsonSchema => {
    const target = resources.find(reference, from) as Target;
    const anchor = reference.replace(/^[^#]*#?/, "");
    if (!isDynamic || resources.dynamicAnchorsOf(target.resource).get(anchor)?.schema !== target.schema)
      return define(target, scope);
    needsScopes = true;
    return define(scope.targets.get(anchor) ?? target, scope);
  };

  const inside = (schema: Fields, outer: Resource, place: string, scope: Scope): JsonSchema => {
    const target = { schema, resource: resources.of(schema, outer, place), place };
    const progress = enter(scope, target.resource);
    return (progress.sizes.get(schema) ?? 0) > MAX_REPEATED ? define(target, scope) : rewrite(target, progress);
  };

  const rewrite = ({ schema: source, resource, place }: Target, { scope, sizes }: Progress): JsonSchema => {
    if (!isObject(source)) return source ? {} : NOTHING;
    const [start, earlier] = [count++, sizes.get(source) ?? 0];
    sizes.set(source, Number.POSITIVE_INFINITY);
    const { $ref, $dynamicRef, ...own } = modernized(source, resource.draft);
    const schema: JsonSchema = withSubschemas(tidied(own), (inner, step) =>
      inside(inner, resource, `${place}/${step}`, scope),
    );
    sizes.set(source, Math.max(earlier, count - start));
    for (const [keyword, value] of Object.entries(schema))
      if (isReference(value) && value === own[keyword]) unread.push([schema, keyword]);
    if (schema.discriminator) schema.discriminator = remapped(schema.discriminator as Fields, own, schema);
    if (typeof $ref === "string") Object.assign(schema, follow($ref, false, resource, scope));
    if (typeof $dynamicRef === "string") {
      const dynamic = follow($dynamicRef, true, resource, scope);
      Object.assign(schema, schema.$ref ? withAllOf(schema, [dynamic]) : dynamic);
    }
    if (schema.contains && resource.draft.name === "draft-2019-09") containsOf2019.push(schema);
    hasUnevaluatedItems ||= "unevaluatedItems" in schema;
    return schema;
  };

  define(resources.start, { targets: new Map(), entered: new Map() }, false);
  for (const finish of deferred) finish();
  for (const [schema, keyword] of unread)
    if (findInside(schema[keyword], (inner) => defined.has(inner))) delete schema[keyword];
  if (hasUnevaluatedItems) containsOf2019.forEach(hideContains);
  return needsScopes && !keepsScopes ? rewritten(resources, true) : definitions;
}
