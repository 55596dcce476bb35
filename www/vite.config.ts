import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses, so that the site works from any sub-path.
  base: "./",
  // The content security policy allows no data: addresses.
  build: { assetsInlineLimit: 0, target: "es2023" },
  worker: { format: "es" },
});
