import { defineConfig } from "@playwright/test";

/** `cargo xtask try web` runs these, on what it has installed in KAPPAFLOW_SCRATCH. */
export default defineConfig({
  outputDir: "../test-results",
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: { viewport: { width: 1440, height: 900 }, launchOptions: { executablePath: process.env.KAPPAFLOW_BROWSER } },
});
