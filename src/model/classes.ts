import type { Attribute } from "./attribute.ts";
import { carry, decodeCall, instanceDecoder, readCall } from "./construction.ts";
import { type Class, DEFINITION, type Definition } from "./definition.ts";
import { descriptionOf } from "./description.ts";
import { ATTRIBUTES, defineAccessor, Instance, initialize } from "./instance.ts";
import { signatureOf } from "./signature.ts";
import { once, oncePer } from "./support.ts";

type Extend = (parent: Class) => object;

const listAttributes = /* @__PURE__ */ oncePer(({ attributes }: Definition) =>
  Object.freeze(
    attributes.map(({ name, kind, node, read, write }) =>
      Object.freeze({ name, kind, description: descriptionOf(node), read, write }),
    ),
  ),
);

function rootClass(definition: Definition, extend: Extend): Class {
  // biome-ignore-start lint/complexity/noThisInStatic: each static member serves the subclass that it is called on
  return class Model extends Instance {
    static readonly [DEFINITION] = definition;

    static get attributes() {
      return listAttributes(this[DEFINITION]);
    }

    static decoder() {
      return instanceDecoder(this);
    }

    static extend() {
      return extend(this);
    }

    constructor(...args: unknown[]) {
      super();
      initialize(this, new.target, decodeCall(new.target, readCall(definition, new.target, args)));
    }

    [ATTRIBUTES]() {
      return definition.attributes;
    }
  };
  // biome-ignore-end lint/complexity/noThisInStatic: see above
}

function subclass(definition: Definition, parent: Class): Class {
  return class Model extends parent {
    static override readonly [DEFINITION] = definition;

    /** The parent's constructor gets the parameters that it was written for, wherever they now stand. */
    constructor(...args: unknown[]) {
      const call = readCall(definition, new.target, args);
      const release = carry(call);
      try {
        super(...parent[DEFINITION].signature().write(call.inputs));
      } finally {
        release();
      }
    }

    [ATTRIBUTES]() {
      return definition.attributes;
    }
  };
}

export function buildClass(added: readonly Attribute[], parent: Class | undefined, extend: Extend): Class {
  // One that is declared again keeps its place.
  const byName = new Map([...(parent?.[DEFINITION].attributes ?? []), ...added].map((each) => [each.name, each]));
  const attributes = [...byName.values()];
  const definition = { attributes, signature: once(() => signatureOf(attributes)) };
  const built = parent ? subclass(definition, parent) : rootClass(definition, extend);
  for (const attribute of added) defineAccessor(built.prototype, attribute);
  return built;
}
