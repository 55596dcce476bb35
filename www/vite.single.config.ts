/** The site as one HTML file, which works from the disk. */

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { frontStill } from "./build/frontStill.ts";
import { MODULE_ALIASES } from "./build/module.ts";
import { BROWSERS } from "./vite.config.ts";

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), "utf8");

/** The policy names the file's own script by its hash, so it is as strict as the site's. */
function selfContained(): Plugin {
  return {
    name: "self-contained",
    // Only once the file is written is the script sure to be inside it.
    writeBundle({ dir = "" }) {
      const page = join(dir, "index.html");
      // As a browser will parse it, or the hash would not match.
      const html = readFileSync(page, "utf8").replaceAll("\0", "\ufffd").replace(/\r\n?/g, "\n");
      const script = /<script[^>]*>(.*)<\/script>/s.exec(html)?.[1];
      if (!script) throw new Error("the page holds no script");
      const policy = [
        "default-src data: blob:",
        `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'wasm-unsafe-eval'`,
        "worker-src blob:",
        "style-src 'unsafe-inline'",
        "object-src 'none'; base-uri 'none'; form-action 'none'",
      ].join("; ");
      const notices = read("dist/licences.txt").replaceAll("--", "–");
      const whole = `${html
        .replace(/default-src 'self'[^"]*/, () => policy)
        .replace(
          "./icon.svg",
          () => `data:image/svg+xml,${encodeURIComponent(read("public/icon.svg"))}`,
        )}<!--\n${notices}-->\n`;
      writeFileSync(page, whole);
    },
  };
}

export default defineConfig({
  build: { target: BROWSERS },
  define: { "import.meta.env.SINGLE_FILE": "true" },
  // A page on the disk can start only a classic worker, and only from a blob.
  resolve: { alias: [...MODULE_ALIASES, { find: /\?worker$/, replacement: "?worker&inline" }] },
  worker: { format: "iife" },
  plugins: [frontStill(), viteSingleFile(), selfContained()],
});
