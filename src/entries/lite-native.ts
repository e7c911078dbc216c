import { reactNative } from "../react-native/host.ts";
import { installHost } from "../support/host.ts";

export * from "./lite.ts";

installHost(reactNative);
