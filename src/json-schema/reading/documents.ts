import type { Fields } from "../../support/values.ts";
import { isObject } from "../../support/values.ts";
import { absolute, isRelative, NOWHERE } from "./addresses.ts";

export interface Document {
  readonly root: unknown;
  readonly address: string;
}

/** The `$id` of a whole document. People write either spelling in any draft, and beside a `$ref` too. */
export function idOfDocument(root: unknown): string | undefined {
  if (!isObject(root)) return undefined;
  const { $id, id, $schema } = root;
  const isDraft4 = typeof $schema === "string" && $schema.includes("draft-04");
  return (isDraft4 ? [id, $id] : [$id, id]).find((one) => typeof one === "string") as string | undefined;
}

/** The option `documents`. A document is known by its key, and else by its `$id`. */
export class Documents {
  readonly #given: Fields;
  readonly #base: string;
  #byAddress: Map<string, Document> | undefined;
  /** The document that is being read, which has an address if it is among the others. */
  readonly main: Document;

  constructor(given: Fields, root: unknown) {
    const id = absolute(idOfDocument(root) ?? "", NOWHERE) ?? NOWHERE;
    const key = isObject(root) ? Object.keys(given).find((uri) => given[uri] === root) : undefined;
    this.#given = given;
    this.#base = isRelative(id) ? NOWHERE : id;
    this.main = { root, address: key === undefined ? NOWHERE : this.#addressOf(key) };
  }

  find(uri: string): Document | undefined {
    const address = this.#addressOf(uri);
    const root = Object.hasOwn(this.#given, address) ? this.#given[address] : undefined;
    return root === undefined ? this.all().get(address) : { root, address };
  }

  all(): ReadonlyMap<string, Document> {
    if (this.#byAddress) return this.#byAddress;
    const documents = Object.entries(this.#given)
      .filter(([, root]) => root !== undefined)
      .map(([uri, root]) => ({ root, address: this.#addressOf(uri) }));
    this.#byAddress = new Map(documents.map((document) => [document.address, document]));
    for (const document of documents) {
      const id = absolute(idOfDocument(document.root) ?? "", document.address);
      if (id !== undefined && !this.#byAddress.has(id)) this.#byAddress.set(id, document);
    }
    return this.#byAddress;
  }

  #addressOf(uri: string): string {
    return absolute(uri, this.#base) ?? absolute(uri, NOWHERE) ?? uri;
  }
}
