import * as emu from "emu-decode";
import { model } from "emu-decode/model";
import { equal, faultsOf, steadyResult, thrownBy } from "./assert.js";

const changes = [];

export class Thermostat extends model()
  .argument("room", emu.string)
  .argument("unit", emu.match("C", "F").default("C"))
  .option("target", emu.number.default(20), { onChange: (previous, next) => changes.push([previous, next]) })
  .option("pin", emu.string, { read: "private", write: "private" })
  .build() {
  opensWith(pin) {
    return this.attrs.pin === pin;
  }
}

export const models = {
  "a model's constructor reports all issues at once"() {
    const error = thrownBy(() => new Thermostat(1, "K"));
    equal([error instanceof emu.DecodeError, faultsOf(error)], [true, ["type room", "match unit"]]);
  },

  "a model guards its assignments"() {
    const hall = new Thermostat("hall");
    hall.target = 22;
    equal(faultsOf(thrownBy(() => Object.assign(hall, { target: "hot" }))), ["type target"]);
    equal([hall.target, changes], [22, [[20, 22]]]);
  },

  "a model keeps a private attribute to itself"() {
    const hall = new Thermostat("hall", "F", { pin: "1234" });
    equal([hall.opensWith("1234"), hall.opensWith("0000")], [true, false]);
    equal(JSON.stringify(hall), '{"room":"hall","unit":"F","target":20}');
    thrownBy(() => Object.assign(hall, { pin: "0000" }));
    equal(hall.opensWith("1234"), true);
  },

  "a model's decoder makes instances"() {
    const [hall] = steadyResult(emu.array(Thermostat.decoder()), [{ room: "hall" }]).value;
    equal([hall instanceof Thermostat, hall.toObject()], [true, { room: "hall", unit: "C", target: 20 }]);
  },
};
