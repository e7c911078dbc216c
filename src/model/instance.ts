import { DecodeError } from "../issues/error.ts";
import { hasSameContent } from "../support/difference.ts";
import { type Attribute, decodeAttribute, type Values, withDefault } from "./attribute.ts";
import type { Class } from "./definition.ts";
import { oncePer } from "./support.ts";

/**
 * A hidden property, since neither a `#field` nor a `WeakMap` can be reached through a proxy. A reactive
 * proxy also sees each read and write of the values this way.
 */
const VALUES: unique symbol = /* @__PURE__ */ Symbol("values");

/** Finds the attributes from an instance, whatever has become of its `constructor`. */
export const ATTRIBUTES: unique symbol = /* @__PURE__ */ Symbol("attributes");

type Inspect = (value: unknown, options: object) => string;

function attributeOf(instance: Instance, name: unknown): Attribute {
  const attribute = instance[ATTRIBUTES]().find((each) => each.name === name);
  if (attribute) return attribute;
  throw new TypeError(`emu: ${classNameOf(instance)} has no attribute ${JSON.stringify(String(name))}`);
}

function classNameOf(instance: Instance): string {
  return instance.constructor.name || "Model";
}

function requirePublic(instance: Instance, attribute: Attribute, use: "read" | "write"): void {
  if (attribute[use] === "public") return;
  const place = `${JSON.stringify(attribute.name)} of ${classNameOf(instance)}`;
  throw new TypeError(`emu: cannot ${use} ${place}: it is ${attribute[use]}; methods of the class use this.attrs`);
}

function assign(instance: Instance, attribute: Attribute, input: unknown): void {
  const { name, onChange } = attribute;
  const result = decodeAttribute(attribute, input);
  if (!result.ok) throw new DecodeError(result.issues);
  const values = instance[VALUES];
  const previous = values[name];
  values[name] = withDefault(attribute, result.value[name], instance[ATTRIBUTES](), values);
  // Read back, so that under a reactive proxy both sides are wrapped alike.
  const next = values[name];
  if (onChange.length === 0 || hasSameContent(previous, next)) return;
  for (const callback of onChange) callback.call(instance, previous, next);
}

const attrsOf = /* @__PURE__ */ oncePer((instance: Instance): object => {
  const attrs = Object.defineProperty({}, "set", {
    value: (name: unknown, input: unknown) => assign(instance, attributeOf(instance, name), input),
  });
  for (const attribute of instance[ATTRIBUTES]()) {
    Object.defineProperty(attrs, attribute.name, {
      enumerable: true,
      get: () => instance[VALUES][attribute.name],
      set: (input) => assign(instance, attribute, input),
    });
  }
  return Object.preventExtensions(attrs);
});

const beingInspected = /* @__PURE__ */ new WeakSet<object>();

/** An instance at run time. Its types and its documentation are in `instance-types.ts`. */
export abstract class Instance {
  declare readonly [VALUES]: Values;
  abstract [ATTRIBUTES](): readonly Attribute[];

  get attrs(): object {
    return attrsOf(this);
  }

  set(name: unknown, input: unknown): void {
    const attribute = attributeOf(this, name);
    requirePublic(this, attribute, "write");
    assign(this, attribute, input);
  }

  toObject(): Values {
    const entries = this[ATTRIBUTES]()
      .filter(({ read }) => read === "public")
      .map(({ name }) => [name, Reflect.get(this, name)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  toJSON(): Values {
    return this.toObject();
  }

  [Symbol.for("nodejs.util.inspect.custom")](depth: number | null, options: object, inspect: Inspect): string {
    if (beingInspected.has(this)) return "[Circular]";
    if (depth !== null && depth < 0) return `[${classNameOf(this)}]`;
    beingInspected.add(this);
    try {
      return `${classNameOf(this)} ${inspect(this.toObject(), { ...options, depth })}`;
    } finally {
      beingInspected.delete(this);
    }
  }
}

export function defineAccessor(prototype: object, attribute: Attribute): void {
  Object.defineProperty(prototype, attribute.name, {
    configurable: true,
    get(this: Instance) {
      requirePublic(this, attribute, "read");
      return this[VALUES][attribute.name];
    },
    set(this: Instance, input: unknown) {
      requirePublic(this, attribute, "write");
      assign(this, attribute, input);
    },
  });
}

/** A subclass that overrides only the setter would otherwise hide the getter. */
function inherited(prototype: object, name: string): PropertyDescriptor {
  const own = Object.getOwnPropertyDescriptor(prototype, name);
  if (own && (own.get || !own.set)) return own;
  const above = inherited(Object.getPrototypeOf(prototype), name);
  return own?.set ? { ...above, set: own.set } : above;
}

/**
 * The accessors of the readable attributes, a subclass's overrides included. Each instance owns them, so
 * that spread and deep equality see them. They are fixed, so that no class field or `delete` removes a guard.
 */
const ownAccessorsOf = /* @__PURE__ */ oncePer(({ prototype }: Class): [string, PropertyDescriptor][] =>
  (prototype as Instance)
    [ATTRIBUTES]()
    .filter(({ read }) => read === "public")
    .map(({ name }) => [name, { ...inherited(prototype, name), enumerable: true, configurable: false }]),
);

export function initialize(instance: Instance, target: Class, values: Values): void {
  // Writable, or a proxy would not be allowed to wrap the values.
  Object.defineProperty(instance, VALUES, { value: values, writable: true });
  for (const [name, accessor] of ownAccessorsOf(target)) Object.defineProperty(instance, name, accessor);
}
