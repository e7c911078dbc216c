import { host } from "../../support/host.ts";
import type { Fields } from "../../support/values.ts";
import { isObject, isReference } from "../../support/values.ts";
import { stepsOfPointer } from "../algebra.ts";
import type { Draft } from "./drafts.ts";
import { draftOf, modernized, refuseKeyword, withSubschemas } from "./drafts.ts";

/** A schema with an address of its own, and the names inside it. */
export interface Resource {
  readonly root: unknown;
  readonly address: string;
  readonly draft: Draft;
  readonly anchors: Map<string, Fields>;
  readonly dynamicAnchors: Map<string, Fields>;
}

/** What a reference leads to. */
export interface Target {
  readonly schema: unknown;
  readonly resource: Resource;
}

/** Stands in for the address of a document that gives none. Nothing is ever fetched. */
const NOWHERE = "emu://schema/root";

function absolute(reference: string, base: string): string | undefined {
  try {
    if (reference === "") return base;
    return host?.resolve(reference, base) ?? new URL(reference, base).href.replace(/#.*/s, "");
  } catch {
    return undefined;
  }
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** The resources of one document. */
export class Resources {
  readonly #byAddress = new Map<string, Resource>();
  readonly #bySchema = new Map<unknown, Resource>();
  readonly root: Resource;

  constructor(document: unknown, draft: Draft) {
    const outside = this.#add(document, NOWHERE, isObject(document) ? draftOf(document, draft, "#") : draft);
    this.root = this.of(document, outside, "#");
  }

  /** The resource that a schema inside `outer` belongs to. */
  of(source: unknown, outer: Resource, place: string): Resource {
    if (!isObject(source) || this.#bySchema.has(source)) return this.#bySchema.get(source) ?? outer;
    const draft = draftOf(source, outer.draft, place);
    const schema = modernized(source, draft);
    const { $id, $anchor, $dynamicAnchor } = schema;
    const address =
      typeof $id === "string"
        ? (absolute($id, outer.address) ?? refuseKeyword("$id", place, "it is no address"))
        : undefined;
    const resource = address === undefined ? outer : this.#add(source, address, draft);
    this.#bySchema.set(source, resource);
    for (const name of [$anchor, $dynamicAnchor]) if (typeof name === "string") resource.anchors.set(name, source);
    if (typeof $dynamicAnchor === "string") resource.dynamicAnchors.set($dynamicAnchor, source);
    withSubschemas(schema, (inner, step) => this.of(inner, resource, `${place}/${step}`));
    return resource;
  }

  find(reference: string, from: Resource): Target | undefined {
    const [address = "", ...after] = reference.split("#");
    const fragment = decoded(after.join("#"));
    const resource = address === "" ? from : this.#byAddress.get(absolute(address, from.address) ?? "");
    if (resource === undefined) return undefined;
    const steps = stepsOfPointer(fragment);
    const under = (parent: unknown, step: string) =>
      isReference(parent) && Object.hasOwn(parent, step) ? (parent as Fields)[step] : undefined;
    const schema = /^[^/]/.test(fragment) ? resource.anchors.get(fragment) : steps.reduce(under, resource.root);
    return schema === undefined ? undefined : { schema, resource };
  }

  #add(root: unknown, address: string, draft: Draft): Resource {
    const resource = { root, address, draft, anchors: new Map(), dynamicAnchors: new Map() };
    this.#byAddress.set(address, resource);
    return resource;
  }
}
