import * as emu from "emu-decode";
import { equal, faultsOf, thrownBy } from "./assert.js";

const isFree = (name) => new Promise((resolve) => setTimeout(resolve, 0, name !== "root" || "is taken"));
const team = () => emu.object({ names: emu.array(emu.string.checkAsync(isFree)), size: emu.integer });

export const standard = {
  "Standard Schema's validate works detached, and takes options"() {
    const { version, vendor, validate } = emu.strToInt["~standard"];
    equal([version, vendor, validate("7")], [1, "emu", { value: 7 }]);
    equal(validate(7, { libraryOptions: { messages: (issue) => issue.code } }).issues[0].message, "type");
  },

  "JSON Schema of both sides"() {
    const { input, output } = emu.object({ id: emu.strToInt, note: emu.string.optional() })["~standard"].jsonSchema;
    const sides = [input, output].map((write) => write({ target: "draft-2020-12" }));
    equal(
      sides.map(({ type, properties, required }) => [type, properties.id.type, properties.note, required]),
      ["string", "integer"].map((type) => ["object", type, { type: "string" }, ["id"]]),
    );
  },

  "JSON Schema of a recursive decoder refers to its own definitions"() {
    const tree = emu.lazy(() => emu.object({ children: emu.array(tree) }));
    const schema = emu.object({ tree })["~standard"].jsonSchema.input({ target: "draft-07" });
    const [[name, definition]] = Object.entries(schema.definitions);
    equal(definition.properties.children.items, { $ref: `#/definitions/${name}` });
  },

  async "async checks report in order among the other issues, cold and hot"() {
    const decoder = team();
    const results = await Promise.all(Array.from({ length: 250 }, () => decoder.runAsync({ names: ["root", 1, "b"] })));
    for (const result of results) equal(faultsOf(result), ["custom names.0", "type names.1", "missing size"]);
  },

  async "validate returns a promise only when a check is pending"() {
    const { validate } = team()["~standard"];
    equal(validate({ names: [], size: 0 }), { value: { names: [], size: 0 } });
    const pending = validate({ names: ["a"], size: 1 });
    equal([pending instanceof Promise, await pending], [true, { value: { names: ["a"], size: 1 } }]);
    equal(thrownBy(() => team().run({ names: ["a"], size: 1 })).message.includes("runAsync"), true);
  },
};
