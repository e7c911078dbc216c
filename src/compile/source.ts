let serial = 0;

/** One generated function. User text gets in only through `literal`; every other value goes by reference. */
export class Source {
  readonly #names = new Map<unknown, string>();
  readonly #locals: string[] = [];
  #variables = 0;

  /** The name under which the generated code sees a value. */
  ref(value: unknown): string {
    const name = this.#names.get(value) ?? `r${this.#names.size}`;
    this.#names.set(value, name);
    return name;
  }

  /** A name that no other variable of this function has. */
  variable(role: string): string {
    return `${role}${this.#variables++}`;
  }

  /** As `variable`, and declared at the top of the function, for an expression to assign. */
  local(role: string): string {
    const name = this.variable(role);
    this.#locals.push(`let ${name};`);
    return name;
  }

  /** An expression for a constant. JSON's string syntax is JavaScript's. */
  literal(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (Object.is(value, -0)) return "-0"; // A `Map` key would lose the sign.
    return value === undefined || value === null || typeof value === "boolean" ? `${value}` : this.ref(value);
  }

  build<Generated>(parameters: string, body: string): Generated {
    const bindings = [...this.#names.values()].map((name, index) => `const ${name} = refs[${index}];`);
    // Engines share type feedback between functions of equal text; the serial number keeps each one's own.
    const text = `"use strict"; ${bindings.join(" ")}\nreturn function emu${serial++}(${parameters}) { ${this.#locals.join(" ")}\n${body}\n};`;
    return new Function("refs", text)([...this.#names.keys()]);
  }
}
