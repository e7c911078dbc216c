// Stands in for the phone, whose only part here is to store the bytes of a Blob.
globalThis.nativeModuleProxy = { BlobModule: { getConstants: () => ({}), createFromParts() {} } };

require("react-native/Libraries/Core/setUpGlobals");
require("react-native/Libraries/Core/setUpNavigator");
require("react-native/Libraries/Core/setUpXHR");

// The one built-in that emu uses, that a current Hermes has, and that 0.12 lacks.
for (const { prototype } of [Array, String]) {
  Object.defineProperty(prototype, "at", {
    value(index) {
      return this[index < 0 ? this.length + index : index];
    },
  });
}
