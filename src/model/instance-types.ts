import type { Declared, InputOf, Properties, Readable, Snapshot, Writable } from "./attribute-types.ts";

export type InstanceOf<Parent> = Parent extends abstract new (...args: never) => infer Made ? Made : unknown;

export type Attrs<Each extends Declared, Closed extends string> = Properties<Each, Each> & {
  [Name in Closed]: never;
} & {
  /**
   * As the instance's `set`, for every attribute.
   *
   * @example
   * import { model } from "emu-decode/model";
   *
   * class Job extends model().option("tries", emu.strToInt, { write: "private" }).build() {
   *   resume(saved: string) {
   *     this.attrs.set("tries", saved);
   *     return this.tries;
   *   }
   * }
   * new Job().resume("3"); // => 3
   */
  set<Self, Name extends Each["name"] & keyof Self>(
    this: Self,
    name: [Self[Name]] extends [never] ? never : Name,
    input: InputOf<Each, Name>,
  ): void;
};

/**
 * The members that every instance has, beside its attributes. Like `ModelClass` and `ModelBuilder`, it is
 * exported so that declaration files can name it; its parameters are inferred, and not meant to be written out.
 *
 * @example
 * import { type Model, model } from "emu-decode/model";
 *
 * const empty: Model<never> = new (model().build())();
 * empty.toObject(); // => {}
 */
export declare class Model<Each extends Declared, Closed extends string = never> {
  /**
   * Every attribute, whatever its `read` and `write`, for the class's own methods. An assignment here is
   * decoded and fires `onChange` like any other.
   *
   * @example
   * import { model } from "emu-decode/model";
   *
   * class Lock extends model().argument("pin", emu.string, { read: "private", write: "private" }).build() {
   *   opensWith(guess: string) {
   *     return guess === this.attrs.pin;
   *   }
   * }
   * new Lock("1234").opensWith("1234"); // => true
   */
  protected readonly attrs: Attrs<Each, Closed>;

  /**
   * Assigns an attribute from its decoder's Input. A bad value throws a `DecodeError` and leaves the old one.
   *
   * @example
   * import { model } from "emu-decode/model";
   *
   * class Server extends model().argument("port", emu.strToInt).build() {}
   * const server = new Server("80");
   * server.set("port", "8080");
   * server.port; // => 8080
   */
  set<Name extends Writable<Each>["name"]>(name: Name, input: InputOf<Each, Name>): void;

  /**
   * The publicly readable attributes that are not `undefined`, in a fresh plain object.
   *
   * @example
   * import { model } from "emu-decode/model";
   *
   * class User extends model().argument("name", emu.string).argument("key", emu.string, { read: "private" }).build() {}
   * new User("ada", "k1").toObject(); // => { name: "ada" }
   */
  toObject(): Snapshot<Readable<Each>>;

  /**
   * As `toObject`, for `JSON.stringify`.
   *
   * @example
   * import { model } from "emu-decode/model";
   *
   * class Page extends model().argument("size", emu.strToInt).build() {}
   * JSON.stringify(new Page("20")); // => '{"size":20}'
   */
  toJSON(): Snapshot<Readable<Each>>;
}

export type Inherited<Parent> = Parent extends { readonly "~attributes": infer Each extends Declared } ? Each : never;

/** What the parent's instance adds. Once an attribute is declared again, the parent's view of it must go. */
type Inheritance<Parent, Each, Changed extends Declared = Exclude<Inherited<Parent>, Each>> = [Changed] extends [never]
  ? InstanceOf<Parent>
  : Omit<InstanceOf<Parent>, keyof Model<never> | Changed["name"]>;

export type Instance<All extends readonly Declared[], Parent = unknown, Closed extends string = never> = Model<
  All[number],
  Closed
> &
  Properties<Readable<All[number]>, Writable<Readable<All[number]>>> &
  Inheritance<Parent, All[number]>;
