/** The page compiles the WebAssembly module once. It draws charts with it, and hands it to every worker. */

import init from "#wasm";
import address from "#wasm/kappaflow_bg.wasm?url";

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the solver could not be downloaded (HTTP ${response.status})`);
  // Compiling the stream itself would fail on a server that does not know the media type of a .wasm file.
  const module = await WebAssembly.compile(await response.arrayBuffer());
  await init({ module_or_path: module });
  return module;
}

/** Returns the compiled module. After a failed download, the next call tries again. */
export function solverModule(): Promise<WebAssembly.Module> {
  compiled ??= compile().catch((thrown: unknown) => {
    compiled = undefined;
    throw thrown;
  });
  return compiled;
}
