import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as devalue from "devalue";
import { errorsWithProtoKey, outputs, reports } from "../support/sendable.js";

const SERIALIZERS = [
  ["devalue, in a response", (value) => devalue.parse(devalue.stringify(value)), [...reports, ...outputs]],
  ["devalue, in a page", (value) => new Function(`return ${devalue.uneval(value)}`)(), [...reports, ...outputs]],
  ["structuredClone", structuredClone, [...reports, ...outputs]],
  ["JSON", (value) => JSON.parse(JSON.stringify(value)), reports],
];

for (const [serializer, send, values] of SERIALIZERS) {
  describe(serializer, () => {
    for (const [name, value, expected] of values) test(`sends ${name}`, () => assert.deepEqual(send(value), expected));
  });
}

test("devalue refuses the errors of a field named __proto__, which the others keep", () => {
  assert.throws(() => devalue.stringify(errorsWithProtoKey), /__proto__/);
  assert.deepEqual(Object.keys(structuredClone(errorsWithProtoKey)), ["__proto__", "a"]);
  assert.deepEqual(Object.keys(JSON.parse(JSON.stringify(errorsWithProtoKey))), ["__proto__", "a"]);
});
