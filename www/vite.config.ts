import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { development } from "./build/development.ts";
import { frontStill } from "./build/frontStill.ts";
import { MODULE_ALIASES } from "./build/module.ts";

/** The oldest that have :has(), nested rules, color-mix() and CompressionStream. docs/page.md states them. */
export const BROWSERS = ["chrome112", "edge112", "firefox121", "safari16.5"];

export default defineConfig({
  // Relative addresses, so that the site works from any sub-path.
  base: "./",
  // The content security policy allows no data: addresses.
  build: { assetsInlineLimit: 0, target: BROWSERS },
  worker: { format: "es" },
  resolve: { alias: MODULE_ALIASES },
  plugins: [
    frontStill(),
    development(),
    VitePWA({
      // src/app/offline.ts registers it, once the first run is on show.
      injectRegister: false,
      manifest: false,
      workbox: {
        globPatterns: ["**/*.{html,js,css,wasm,svg,json,jpg}", "**/*-{latin,greek}-wght-*.woff2"],
        // Other scripts' fonts are kept once a name has needed them.
        runtimeCaching: [{ urlPattern: /\.woff2$/, handler: "CacheFirst", options: { cacheName: "kappaflow-fonts" } }],
        maximumFileSizeToCacheInBytes: 16 << 20,
        ignoreURLParametersMatching: [/./],
        // Other pages under the same path are not ours to answer for.
        navigateFallback: null,
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
    }),
  ],
});
