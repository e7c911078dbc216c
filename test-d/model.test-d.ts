// biome-ignore-all lint/suspicious/noAssignInExpressions: an assignment is what must not compile
import * as emu from "emu-decode";
import { model } from "emu-decode/model";
import { expectAssignable, expectError, expectType } from "tsd";

class Thermostat extends model()
  .argument("room", emu.string.describe("Where it hangs"))
  .argument("unit", emu.match("C", "F").default("C"))
  .option("target", emu.number.default(20), {
    onChange(previous, next) {
      expectType<number>(previous);
      expectType<number>(next);
      expectType<string>(this.room);
      expectType<number>(this.attrs.target);
    },
  })
  .option("owner", emu.string.nullable(), { required: true })
  .option("pin", emu.string, { read: "private", write: "private" })
  .build() {
  unlocks(guess: string) {
    return guess === this.attrs.pin;
  }
}

const thermostat = new Thermostat("hall", "F", { owner: null });
declare function parametersOf<P extends unknown[]>(type: new (...args: P) => unknown): P;

// Arguments and options
type Options = { owner: string | null; target?: number | undefined; pin?: string | undefined };
expectType<[string, "C" | "F" | undefined, Options]>(parametersOf(Thermostat));
expectError(new Thermostat("hall", "F"));
expectError(new Thermostat("hall", "F", {}));
expectError(new Thermostat("hall", "K", { owner: null }));
expectError(new Thermostat("hall", "F", { owner: null, pin: null }));
expectError(new Thermostat("hall", "F", { owner: null, colour: "red" }));
expectError(new Thermostat("hall", "F", { owner: null }, 1));

const row = model().argument("a", emu.string).argument("b", emu.boolean.default(true)).argument("c", emu.strToInt);
expectType<[string, string, (boolean | undefined)?]>(parametersOf(row.build()));
expectType<[string, string, (boolean | undefined)?, ({ d?: number | undefined } | undefined)?]>(
  parametersOf(row.option("d", emu.number).build()),
);
expectType<[]>(parametersOf(model().build()));
expectType<[{ a: string | null }]>(parametersOf(model().option("a", emu.string.nullish(), { required: true }).build()));

// Reading
expectType<"C" | "F">(thermostat.unit);
expectType<number>(thermostat.target);
expectType<string | null>(thermostat.owner);
expectType<{ room: string; unit: "C" | "F"; target: number; owner: string | null }>(thermostat.toObject());
expectType<{ room: string; unit: "C" | "F"; target: number; owner: string | null }>(thermostat.toJSON());

// Assignment takes what is both Output and Input, and set takes the Input
class Server extends model()
  .argument("port", emu.strToInt, { onChange: (previous) => expectType<number>(previous) })
  .option("tags", emu.array(emu.string).default([]))
  .option("load", emu.number.or(emu.strToFloat))
  .option("home", emu.instanceOf(URL))
  .build() {}
const server = new Server("80");
server.tags = ["a"];
server.load = undefined;
server.set("port", "8080");
server.set("load", "0.5");
expectType<number>(server.port);
expectType<URL | undefined>(server.home);
expectType<{ port: number; tags: string[]; load?: number | undefined; home?: URL | undefined }>(server.toObject());
expectError((server.port = 8080));
expectError((server.load = "0.5"));
expectError(server.set("port", 8080));
expectError(server.set("colour", "red"));

// Access
class Vault extends model()
  .argument("id", emu.string, { write: "private" })
  .argument("password", emu.string, { read: "private" })
  .argument("tries", emu.strToInt, { read: "protected", write: "protected" })
  .option("note", emu.string, { read: "protected", write: "protected" })
  .build() {
  reset() {
    expectType<string>(this.attrs.password);
    expectType<number>(this.attrs.tries);
    this.attrs.id = "b";
    this.attrs.set("tries", "0");
    expectError((this.attrs.tries = 0));
    expectError(this.attrs.set("tries", 0));
    expectError((this.id = "b"));
  }
}
const vault = new Vault("a", "secret", "3");
vault.set("password", "new");
expectType<{ id: string }>(vault.toObject());
expectType<"id" | "reset" | "set" | "toObject" | "toJSON">({} as keyof Vault);
expectError(vault.password);
expectError(vault.tries);
// @ts-expect-error: protected, an error that tsd does not know
vault.attrs;
expectError((vault.id = "b"));
expectError(vault.set("id", "b"));
expectError(vault.set("tries", "0"));

// A subclass reaches what is protected, and not what is private
class Safe extends Vault.extend().option("code", emu.integer, { read: "private", write: "private" }).build() {
  peek() {
    expectType<number>(this.attrs.tries);
    expectType<number | undefined>(this.attrs.code);
    expectType<never>(this.attrs.password);
    this.attrs.note = "seen";
    this.attrs.set("tries", "1");
    expectError((this.attrs.id = "b"));
    expectError(this.attrs.set("password", "new"));
  }
}
expectAssignable<Vault>(new Safe("a", "secret", "3"));

// Subclasses
class Named extends Thermostat {
  static readonly maker = "Acme";
}
class Smart extends Named.extend().argument("host", emu.string).option("eco", emu.flag.default(false)).build() {
  override unlocks(guess: string) {
    return this.eco || super.unlocks(guess);
  }
}
const smart = new Smart("hall", "hub", undefined, { owner: null, eco: "on" });
smart.set("eco", "off");
smart.set("room", "attic");
expectType<"Acme">(Smart.maker);
expectType<{ room: string; unit: "C" | "F"; target: number; owner: string | null; host: string; eco: boolean }>(
  smart.toObject(),
);
expectError(new Smart("hall", "F", { owner: null }));
expectError(thermostat.host);

// Statics
declare const attribute: (typeof Thermostat.attributes)[number];
expectType<"room" | "unit" | "target" | "owner" | "pin">(attribute.name);
expectType<"argument" | "option">(attribute.kind);
expectType<string | undefined>(attribute.description);
type Input = {
  room: string;
  owner: string | null;
  unit?: "C" | "F" | undefined;
  target?: number | undefined;
  pin?: string | undefined;
};
expectType<emu.Decoder<Thermostat, Input>>(Thermostat.decoder());
expectType<Smart>(Smart.decoder().runOrThrow({}));
expectType<{ all: Server[] }>(emu.object({ all: emu.array(Server.decoder()) }).runOrThrow({}));

// Neither decoder() nor a subclass could call a constructor with other parameters
class Wired extends Server {
  constructor(wire: symbol) {
    super(String(wire));
  }
}
expectError(Wired.decoder());
expectError(Wired.extend());

// A model that contains itself
const subtree: emu.Decoder<Tree> = emu.lazy(() => Tree.decoder());
class Tree extends model().option("children", emu.array(subtree).default([])).build() {}
expectType<Tree[]>(new Tree({ children: [{}] }).children);

// Renamed and removed methods
const renamed = model({ argument: "param", option: null });
const Job = renamed.param("name", emu.string).build();
expectType<"param" | "build">({} as keyof typeof renamed);
expectType<[string, number]>(parametersOf(Job.extend().param("tries", emu.integer).build()));
expectType<"argument" | "setting" | "build">({} as keyof ReturnType<typeof model<"argument", "setting">>);
expectError(renamed.argument("a", emu.string));
expectError(renamed.param("a", emu.string).option("b", emu.string));
expectError(model({ arguments: "param" }));

// Mistakes in a definition
expectError(model().argument("a", emu.string).option("a", emu.string));
expectError(Thermostat.extend().option("unlocks", emu.string));
expectError(model().option("attrs", emu.string));
expectError(model().option("toJSON", emu.string));
expectError(model().option("constructor", emu.string));
expectError(model().option("__proto__", emu.string));
expectError(model().option("a", "string"));
expectError(model().option("a", emu.string, { read: "secret" }));
expectError(model().argument("a", emu.string, { required: true }));
expectError(model().argument("a", emu.strToInt, { onChange: (previous: string) => previous }));

// onChange reaches the methods of the class's body through a cast
class Gauge extends model()
  .argument("level", emu.number, {
    onChange(previous, next) {
      expectType<number>((this as unknown as Gauge).draw(next - previous));
    },
  })
  .build() {
  draw(step: number) {
    return this.level + step;
  }
}
expectType<number>(new Gauge(1).level);

// A default from the earlier attributes
class Span extends model()
  .argument("from", emu.strToInt)
  .argument("to", emu.strToInt, { default: ({ from }) => from + 1 })
  .option("label", emu.string, { default: ({ from, to }) => `${from}-${to}` })
  .build() {}
expectType<{ from: number; to: number; label: string }>(new Span("1").toObject());
expectError(model().argument("a", emu.string, { default: () => 1 }));
expectError(model().argument("a", emu.string, { default: ({ b }) => b }));

// Several callbacks
model().argument("a", emu.strToInt, {
  onChange: [(previous) => expectType<number>(previous), (_, next) => expectType<number>(next)],
});

// An attribute that is declared again
class Wide extends Span.extend().argument("from", emu.strToBigInt, { write: "private" }).build() {}
expectType<bigint>(new Wide("1").from);
expectType<number>(new Span("1").from);
expectError(new Wide("1").set("from", "2"));
expectError(new (Thermostat.extend().option("pin", emu.integer).build())("hall", "C", { owner: null }).pin);
expectType<"public" | "protected" | "private">(attribute.read);
