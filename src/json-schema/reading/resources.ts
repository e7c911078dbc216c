import type { Fields } from "../../support/values.ts";
import { isObject, isReference } from "../../support/values.ts";
import { stepsOfPointer } from "../algebra.ts";
import { absolute, asWritten, printedUri } from "./addresses.ts";
import { Budget } from "./budget.ts";
import type { Document } from "./documents.ts";
import { Documents, idOfDocument } from "./documents.ts";
import type { Draft } from "./drafts.ts";
import { draftNamed, modernized, refuseKeyword, withSubschemas } from "./drafts.ts";
import { draftOf, draftOfOpenApi, openApiVersionOf } from "./meta-schemas.ts";

/** A schema with an address of its own. */
export interface Resource {
  readonly root: unknown;
  readonly address: string;
  readonly draft: Draft;
  /** The whole document, if this is inside one. */
  readonly top?: Resource | undefined;
}

/** What a reference leads to. */
export interface Target {
  readonly schema: unknown;
  readonly resource: Resource;
  /** For messages, as in "common.json#/$defs/a". */
  readonly place: string;
}

/** The options of `fromJsonSchema` that say where schemas are. */
export interface Whereabouts {
  readonly target?: string | undefined;
  readonly documents?: Fields | undefined;
  readonly at?: string | undefined;
}

type Anchors = Map<string, Target>;

/** Each `$id` such as "a/" adds to the address around it, so addresses could take far more room than their document. */
const MAX_ADDRESS_LENGTH = 2048;

const NO_ANCHORS: Anchors = new Map();

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

function under(parent: unknown, step: string): unknown {
  return isReference(parent) && Object.hasOwn(parent, step) ? (parent as Fields)[step] : undefined;
}

/**
 * Finds what references lead to, in one document and in those supplied with it. A pointer is just walked. Only an
 * anchor or an address makes it index what it has opened, so one component of a large document loads quickly.
 */
export class Resources {
  readonly #documents: Documents;
  readonly #byAddress = new Map<string, Resource>();
  readonly #byRoot = new Map<unknown, Resource>();
  /** By the root of their resource. */
  readonly #anchors = new Map<unknown, Anchors>();
  readonly #dynamicAnchors = new Map<unknown, Anchors>();
  readonly #indexed = new Map<unknown, Set<Fields>>();
  readonly #budget = new Budget();
  readonly #unindexed: Target[] = [];
  /** For a document without `$schema`. */
  #usual: Draft;
  #hasOpenedAll = false;
  /** The resource of the whole document. */
  readonly root: Resource;
  /** The schema to read: the one that `at` points to, or else the whole document. */
  readonly start: Target;

  constructor(document: unknown, { target, documents = {}, at }: Whereabouts) {
    this.#documents = new Documents(documents, document);
    this.#usual = draftNamed(target ?? "draft-2020-12");
    this.root = this.#open(this.#documents.main, "#", at !== undefined);
    if (target === undefined) this.#usual = draftNamed(this.root.draft.name);
    this.start = at === undefined ? { schema: document, resource: this.root, place: "#" } : this.#startAt(at);
  }

  /** The resource that a schema inside `outer` belongs to. */
  of(source: unknown, outer: Resource, place: string): Resource {
    if (!isObject(source) || source === outer.root) return outer;
    const { $id, id, $schema } = source;
    if (typeof $id !== "string" && typeof id !== "string" && typeof $schema !== "string") return outer;
    const known = this.#byRoot.get(source);
    if (known) return known;
    const draft = draftOf($schema, outer.draft, this.#documents, place);
    const own = modernized(source, draft).$id;
    if (typeof own === "string")
      return this.#add(source, this.#addressOf(own, outer.address, place), draft, outer.top ?? outer);
    // Elsewhere `$schema` counts only beside an `$id`.
    if ($schema === undefined || openApiVersionOf(outer.root) === undefined) return outer;
    return this.#byRoot.set(source, { ...outer, draft }).get(source) as Resource;
  }

  find(reference: string, from: Resource): Target | undefined {
    const [uri = "", ...after] = reference.split("#");
    const fragment = decoded(after.join("#"));
    const address = absolute(uri, from.address);
    const resource = address === from.address ? from : address === undefined ? undefined : this.#resourceAt(address);
    if (resource === undefined) return undefined;
    if (/^[^/]/.test(fragment)) {
      const named = this.#index(this.#anchors, resource).get(fragment);
      // People write "#definitions/a", which no anchor can be called.
      return named ?? (fragment.includes("/") ? this.#walk(`/${fragment}`, resource) : undefined);
    }
    // Bundlers write pointers from the top of the file, even under an `$id` that they have left in.
    return this.#walk(fragment, resource) ?? (uri === "" && from.top ? this.#walk(fragment, from.top) : undefined);
  }

  /** Why `find` gave nothing. */
  whyMissing(reference: string, from: Resource): string {
    const address = absolute(reference, from.address);
    if (address === undefined) return `${printedUri(reference)} is no address`;
    if (address === from.address) return `${printedUri(reference)} is not in this document`;
    const document = printedUri(asWritten(address));
    return this.#resourceAt(address)
      ? `${printedUri(reference.replace(/^[^#]*/, ""))} is not in the document ${document}`
      : `${document} is not in the option documents, and nothing is fetched`;
  }

  dynamicAnchorsOf(resource: Resource): ReadonlyMap<string, Target> {
    return this.#index(this.#dynamicAnchors, resource);
  }

  #walk(pointer: string, from: Resource): Target | undefined {
    const place = `${from.root === this.root.root ? "" : asWritten(from.address)}#${pointer}`;
    let [schema, resource] = [from.root, from];
    for (const step of stepsOfPointer(pointer)) {
      schema = under(schema, step);
      resource = this.of(schema, resource, place);
    }
    if (schema === undefined) return undefined;
    // It may stand under a keyword that no draft has, where the index would not look.
    this.#unindexed.push({ schema, resource, place });
    return { schema, resource, place };
  }

  #startAt(at: string): Target {
    const reference = at.startsWith("/") ? `#${at}` : at;
    const target = this.find(reference, this.root);
    if (target === undefined) {
      const cause = at.includes("#") || at !== reference ? this.whyMissing(reference, this.root) : 'it lacks "#/"';
      throw new TypeError(`emu: the option at of fromJsonSchema leads to no schema: ${cause}`);
    }
    const { schema, resource, place } = target;
    if (!isObject(schema) || schema.$schema === undefined || schema === resource.root) return target;
    const own = { ...resource, draft: draftOf(schema.$schema, resource.draft, this.#documents, place) };
    this.#byRoot.set(schema, own);
    return { schema, resource: own, place };
  }

  #resourceAt(address: string): Resource | undefined {
    if (!this.#byAddress.has(address)) this.#index(this.#anchors, this.root);
    if (this.#byAddress.has(address)) return this.#byAddress.get(address);
    const document = this.#documents.find(address);
    if (document === undefined) this.#openAll();
    else this.#byAddress.set(address, this.#open(document, `${asWritten(document.address)}#`, true));
    return this.#byAddress.get(address);
  }

  /** For an `$id` deep inside one of them. */
  #openAll(): void {
    if (this.#hasOpenedAll) return;
    this.#hasOpenedAll = true;
    for (const document of this.#documents.all().values()) {
      try {
        this.#index(this.#anchors, this.#open(document, "#", true));
      } catch (error) {
        // A flaw in a document that nothing refers to is no reason to refuse.
        if (!(error instanceof TypeError)) throw error;
      }
    }
  }

  #open({ root, address }: Document, place: string, mayBeOpenApi: boolean): Resource {
    const known = isObject(root) ? this.#byRoot.get(root) : undefined;
    if (known) return known;
    const draft =
      mayBeOpenApi && openApiVersionOf(root) !== undefined
        ? draftOfOpenApi(root as Fields, this.#documents, place)
        : draftOf(under(root, "$schema"), this.#usual, this.#documents, place);
    const id = /^draft-0/.test(draft.name) ? idOfDocument(root) : under(root, "$id");
    const resource = this.#add(root, typeof id === "string" ? this.#addressOf(id, address, place) : address, draft);
    if (!this.#byAddress.has(address)) this.#byAddress.set(address, resource);
    this.#unindexed.push({ schema: root, resource, place });
    return resource;
  }

  #addressOf(id: string, base: string, place: string): string {
    const address = absolute(id, base) ?? refuseKeyword("$id", place, "it is no address");
    return address.length <= MAX_ADDRESS_LENGTH ? address : refuseKeyword("$id", place, "its address is too long");
  }

  #add(root: unknown, address: string, draft: Draft, top?: Resource): Resource {
    const resource = { root, address, draft, top };
    if (!this.#byAddress.has(address)) this.#byAddress.set(address, resource);
    this.#byRoot.set(root, resource);
    return resource;
  }

  /** Brings the index up to date, and gives the anchors that `table` has for a resource. */
  #index(table: Map<unknown, Anchors>, { root }: Resource): Anchors {
    for (let next = this.#unindexed.pop(); next; next = this.#unindexed.pop()) this.#indexSchema(next);
    return table.get(root) ?? NO_ANCHORS;
  }

  #indexSchema({ schema: source, resource: outer, place }: Target): void {
    if (!isObject(source)) return;
    const resource = this.of(source, outer, place);
    const { root, draft } = resource;
    const indexed = this.#indexed.get(root) ?? new Set();
    if (indexed.has(source)) return;
    this.#indexed.set(root, indexed.add(source));
    this.#budget.spend(source, place);
    const schema = modernized(source, draft);
    const name = (table: Map<unknown, Anchors>, anchor: unknown): void => {
      // The empty name is a `$recursiveAnchor`, which counts only at the root.
      if (typeof anchor !== "string" || (anchor === "" && source !== root)) return;
      table.set(root, (table.get(root) ?? new Map()).set(anchor, { schema: source, resource, place }));
    };
    name(this.#anchors, schema.$anchor);
    name(this.#anchors, schema.$dynamicAnchor);
    name(this.#dynamicAnchors, schema.$dynamicAnchor);
    const note = (inner: unknown, step: string): unknown =>
      this.#unindexed.push({ schema: inner, resource, place: `${place}/${step}` });
    withSubschemas(schema, note);
    // The schemas of OpenAPI 3.0 have no addresses and no anchors.
    const components = source === root && draft.name !== "openapi-3.0" && under(source.components, "schemas");
    if (isObject(components))
      for (const [key, inner] of Object.entries(components)) note(inner, `components/schemas/${key}`);
  }
}
