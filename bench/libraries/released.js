export const { jobs, schemas } = await import("./emu.js?from=emu-decode-released");
