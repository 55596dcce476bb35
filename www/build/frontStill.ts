/** Solves the front page's example while the site is built, so that its picture can be shown before the solver is there. */

import { readFileSync, statSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Plugin } from "vite";
import { FRONT_CHOICE, FRONT_FILE } from "../src/session/frontExample.ts";
import { MODULE_FOLDER } from "./module.ts";

const ID = "virtual:front-still";
const EXAMPLE = fileURLToPath(new URL(`../../examples/${FRONT_FILE}`, import.meta.url));
const MODULE = `${MODULE_FOLDER}kappaflow_bg.wasm`;

async function record(): Promise<string> {
  // Node never imports the same address twice, so the time makes it take a module that has been rebuilt.
  const bindings = `${pathToFileURL(`${MODULE_FOLDER}kappaflow.js`).href}?${statSync(MODULE).mtimeMs}`;
  const solver = (await import(bindings)) as typeof import("#wasm");
  solver.initSync({ module: readFileSync(MODULE) });
  const files = new solver.Files();
  files.add(FRONT_FILE, readFileSync(EXAMPLE));
  const opened = files.read(JSON.stringify(FRONT_CHOICE));
  const run = opened.run(false);
  const frame = run.frame({ step: 0, shows: "answer", pinned: false, cutLine: false });
  return JSON.stringify({ menu: opened.menu(), overview: run.overview(), frame });
}

export function frontStill(): Plugin {
  return {
    name: "front-still",
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return undefined;
      this.addWatchFile(EXAMPLE);
      return `export default ${await record()};`;
    },
  };
}
