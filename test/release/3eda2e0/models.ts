import { deepStrictEqual, throws } from "node:assert";
import * as emu from "emu-decode";
import { type Model, type ModelBuilder, type ModelClass, model } from "emu-decode/model";

const changes: number[][] = [];

class Server extends model()
  .argument("host", emu.string.describe("Where it runs"))
  .option("port", emu.strToInt, {
    required: true,
    onChange(previous, next) {
      changes.push([previous, next, this.attrs.port]);
    },
  })
  .option("key", emu.string.default("k"), { read: "private", write: "protected" })
  .build() {
  rekey(key: string) {
    this.attrs.set("key", key);
    return this.attrs.key;
  }
}

class Relay extends Server.extend().argument("target", emu.string.optional()).build() {}

const server = new Server("a", { port: "1" });
server.host = "b";
server.set("port", "2");
deepStrictEqual([server.toObject(), server.toJSON().port, server.rekey("x")], [{ host: "b", port: 2 }, 2, "x"]);
deepStrictEqual(changes, [[1, 2, 2]]);
throws(() => server.set("port", "http"), emu.DecodeError);
deepStrictEqual(Relay.decoder().runOrThrow({ host: "a", port: "1" }), new Relay("a", undefined, { port: "1" }));
deepStrictEqual(Server.attributes.map(({ name, kind, description }) => [name, kind, description])[0], [
  "host",
  "argument",
  "Where it runs",
]);

const start: ModelBuilder<[]> = model();
const Empty: ModelClass<[]> = start.build();
export const empty: Model<never> = new Empty();
deepStrictEqual(new (model({ argument: "param", option: null }).param("a", emu.number).build())(1).a, 1);
