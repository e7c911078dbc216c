import { sveltekit } from "@sveltejs/kit/vite";

export default {
  plugins: [sveltekit({ compilerOptions: { experimental: { async: true } }, experimental: { remoteFunctions: true } })],
};
