/** The site as one HTML file, which works from the disk. */

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), "utf8");

/** The policy names the file's own script by its hash, so it is as strict as the site's. */
function selfContained(): Plugin {
  return {
    name: "self-contained",
    enforce: "post",
    generateBundle(_, { "index.html": page }) {
      if (page?.type !== "asset") throw new Error("the build has no index.html");
      const html = String(page.source);
      const script = /<script[^>]*>(.*)<\/script>/s.exec(html)?.[1] ?? "";
      const policy = [
        "default-src data: blob:",
        `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'wasm-unsafe-eval'`,
        "worker-src blob:",
        "style-src 'unsafe-inline'",
        "object-src 'none'; base-uri 'none'; form-action 'none'",
      ].join("; ");
      const notices = read("dist/licences.txt").replaceAll("--", "–");
      page.source = `${html
        .replace(/default-src 'self'[^"]*/, () => policy)
        .replace(
          "./icon.svg",
          () => `data:image/svg+xml,${encodeURIComponent(read("public/icon.svg"))}`,
        )}<!--\n${notices}-->\n`;
    },
  };
}

export default defineConfig({
  build: { target: "es2023" },
  define: { "import.meta.env.SINGLE_FILE": "true" },
  // A page on the disk can start only a classic worker, and only from a blob.
  resolve: { alias: [{ find: /\?worker$/, replacement: "?worker&inline" }] },
  worker: { format: "iife" },
  plugins: [viteSingleFile(), selfContained()],
});
