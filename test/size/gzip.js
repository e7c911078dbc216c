import { gzipSync } from "node:zlib";

/** @param {Uint8Array} contents */
export const gzippedSize = (contents) => gzipSync(contents, { level: 9 }).length;
