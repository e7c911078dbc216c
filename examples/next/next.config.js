import { fileURLToPath } from "node:url";

export default {
  // Here emu is a link to the repository. An app that installs it from npm needs no `root`.
  turbopack: { root: fileURLToPath(new URL("../..", import.meta.url)) },
  // Next.js refuses a larger body before the action runs. Above the photo's own limit, so that its message is seen.
  experimental: { serverActions: { bodySizeLimit: "20mb" } },
  redirects: () => [{ source: "/", destination: "/en", permanent: false }],
};
