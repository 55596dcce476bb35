/** The WebAssembly module, fetched and compiled once. The worker solves with it, and the page draws charts with it. */

import init from "../../pkg/kappaflow";
import address from "../../pkg/kappaflow_bg.wasm?url";

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the solver could not be downloaded (HTTP ${response.status})`);
  // Not the streaming form, which fails on servers that do not know the type of a .wasm file.
  const module = await WebAssembly.compile(await response.arrayBuffer());
  await init({ module_or_path: module });
  return module;
}

export const compiled: Promise<WebAssembly.Module> = compile();
