/** Says which WebAssembly module the page is built with. `cargo xtask` writes one to pkg/ for each finish. */

import { fileURLToPath } from "node:url";

const finish = process.env.KAPPAFLOW_MODULE ?? "web";

export const MODULE_FOLDER = fileURLToPath(new URL(`../pkg/${finish}/`, import.meta.url));

/** The page imports the module's bindings as "#wasm". tsconfig.json says the same to the type checker. */
export const MODULE_ALIASES = [
  { find: /^#wasm$/, replacement: `${MODULE_FOLDER}kappaflow.js` },
  { find: /^#wasm\//, replacement: MODULE_FOLDER },
];
