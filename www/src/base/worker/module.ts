/** Loading WebAssembly. The core is enough for a network in JSON and for charts; the whole module reads all else. */

import initCore from "../../../pkg/kappaflow";
import coreAddress from "../../../pkg/kappaflow_bg.wasm?url";
import wholeAddress from "../../../pkg/kappaflow_bg.wasm?url";

// Nothing is compiled as it streams in: that fails on servers that do not know the type of a .wasm file.
async function compile(address: string): Promise<WebAssembly.Module> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the solver could not be downloaded (HTTP ${response.status})`);
  return WebAssembly.compile(await response.arrayBuffer());
}

/** The page draws its charts with it, so it is ready before any worker has a run to show. */
export const coreModule = compile(coreAddress).then(async (module) => {
  await initCore({ module_or_path: module });
  return module;
});

let whole: Promise<WebAssembly.Module> | undefined;

/** After a failed download, the next call tries again. */
export function wholeModule(): Promise<WebAssembly.Module> {
  whole ??= compile(wholeAddress).catch((thrown: unknown) => {
    whole = undefined;
    throw thrown;
  });
  return whole;
}
