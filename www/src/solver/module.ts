/** All loading of WebAssembly. Workers solve with it, and the page draws charts with it. */

import init from "../../pkg/kappaflow";
import coreAddress from "../../pkg/kappaflow_core.wasm?url";
import restAddress from "../../pkg/kappaflow_rest.wasm?url";
import { splice } from "./splice";

export interface Compiled {
  module: WebAssembly.Module;
  /** If not, it is the core, which traps where it lacks a part. */
  isWhole: boolean;
}

// Nothing is compiled as it streams in: that fails on servers that do not know the type of a .wasm file.
async function download(address: string): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the solver could not be downloaded (HTTP ${response.status})`);
  return new Uint8Array(await response.arrayBuffer());
}

const coreBytes = download(coreAddress);

async function compileCore(): Promise<Compiled> {
  const module = await WebAssembly.compile(await coreBytes);
  await init({ module_or_path: module });
  return { module, isWhole: false };
}

async function compileWhole(): Promise<Compiled> {
  const [rest] = await Promise.all([download(restAddress).then(WebAssembly.compile), core]);
  return { module: await WebAssembly.compile(splice(await coreBytes, rest)), isWhole: true };
}

const core = compileCore();
let whole: Promise<Compiled> | undefined;

/** The whole module. After a failed download, the next call tries again. */
export function wholeModule(): Promise<Compiled> {
  whole ??= compileWhole().catch((thrown: unknown) => {
    whole = undefined;
    throw thrown;
  });
  return whole;
}

/** The core, until the whole has been asked for. */
export function moduleAtHand(): Promise<Compiled> {
  return whole?.catch(() => core) ?? core;
}
