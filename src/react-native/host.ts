import type { Host } from "../support/host.ts";
import { entriesOf, nameOf } from "./classes.ts";
import { unescapeLeniently } from "./escapes.ts";
import { hostnameOf, resolve, searchOf } from "./urls.ts";

export const reactNative: Host = { nameOf, entriesOf, searchOf, unescape: unescapeLeniently, hostnameOf, resolve };
