import { reactNative } from "../react-native/host.ts";
import { installHost } from "../support/host.ts";
import * as emu from "./api.ts";

export * from "./api.ts";
// React Native's Babel preset cannot read the `export * as emu` of lite.ts, without which Turbopack drops no unused export.
export { emu };

installHost(reactNative);
