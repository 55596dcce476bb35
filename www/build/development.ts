/** What the development server needs beyond Vite's own. */

import { spawn } from "node:child_process";
import { join, sep } from "node:path";
import type { Plugin, ViteDevServer } from "vite";
import { MODULE_FOLDER } from "./module.ts";

/** Builds a new draft module, and reloads the page. Changes that come meanwhile lead to one more build. */
function rebuilder(server: ViteDevServer, checkout: string): () => void {
  let isBuilding = false;
  let isStale = false;
  const rebuild = (): void => {
    if (isBuilding) {
      isStale = true;
      return;
    }
    isBuilding = true;
    isStale = false;
    spawn("cargo", ["xtask", "draft"], { cwd: checkout, stdio: "inherit" }).on("close", (status) => {
      isBuilding = false;
      if (isStale) rebuild();
      else if (status === 0) {
        server.moduleGraph.invalidateAll();
        server.ws.send({ type: "full-reload" });
      } else {
        const message = "The Rust code does not compile. The terminal has the compiler's messages.";
        server.ws.send({ type: "error", err: { message, stack: "" } });
      }
    });
  };
  return rebuild;
}

export function development(): Plugin {
  return {
    name: "development",
    apply: (_, { command, mode }) => command === "serve" && mode !== "test",
    // The page is reloaded once a build has ended, and not for each file that the build writes.
    config: () => ({ server: { watch: { ignored: [`${MODULE_FOLDER}**`] }, fs: { allow: [".", "../examples"] } } }),
    // Vite adds style sheets and its own script inline, which the site's content security policy forbids.
    transformIndexHtml: (html) => html.replace(/<meta\s+http-equiv="Content-Security-Policy"[^>]*>/, ""),
    configureServer(server) {
      const checkout = join(server.config.root, "..");
      const sources = [join(checkout, `src${sep}`), join(checkout, "build.rs"), join(checkout, "Cargo.toml")];
      const rebuild = rebuilder(server, checkout);
      server.watcher.add(sources).on("change", (file) => {
        if (sources.some((source) => file.startsWith(source))) rebuild();
      });
    },
  };
}
