// Prints the nanoseconds a row on workerd. Its clock stands still within a request, so requests are timed from outside.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import workerd from "workerd";

const folder = mkdtempSync(join(tmpdir(), "emu-bench-"));
const entry = fileURLToPath(new URL("worker.js", import.meta.url));
buildSync({ entryPoints: [entry], outfile: join(folder, "worker.js"), bundle: true, format: "esm" });
writeFileSync(
  join(folder, "config.capnp"),
  `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2026-01-01"))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`,
);

const server = spawn(workerd.default, ["serve", "config.capnp", "--control-fd=3"], {
  cwd: folder,
  stdio: ["ignore", "ignore", "inherit", "pipe"],
});
try {
  const { port } = JSON.parse(`${await once(server.stdio[3], "data")}`);
  const fastest = { interpreted: Number.POSITIVE_INFINITY, compiled: Number.POSITIVE_INFINITY };
  for (let pass = 0; pass < 15; pass++) {
    for (const engine of Object.keys(fastest)) {
      const start = performance.now();
      const rows = Number(await (await fetch(`http://127.0.0.1:${port}/${engine}`)).text());
      fastest[engine] = Math.min(fastest[engine], ((performance.now() - start) * 1e6) / rows);
    }
  }
  console.log(JSON.stringify(fastest));
} finally {
  server.kill();
  rmSync(folder, { recursive: true });
}
