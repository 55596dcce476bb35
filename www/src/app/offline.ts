/** Keeps the site for use offline. A new version waits for a reload, since the old page still needs its own parts. */

import { effect, signal } from "@preact/signals";
import { frame, mode } from "../session/screen";

/** Once a new version of the site is ready, this holds the function that changes to it. */
export const update = signal<() => void>();

async function register(workers: ServiceWorkerContainer): Promise<void> {
  const registration = await workers.register("sw.js");
  const reload = (): void => {
    workers.addEventListener("controllerchange", () => location.reload());
    // Another tab may have activated the new version already, and then a reload is enough.
    if (registration.waiting) registration.waiting.postMessage({ type: "SKIP_WAITING" });
    else location.reload();
  };
  const offer = (): void => {
    if (registration.waiting && workers.controller) update.value = reload;
  };
  const watch = (): void => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();
}

/** Registers the service worker shortly after the first frame is on show. An embedded page does not register it. */
export function keepOffline(): void {
  if (!("serviceWorker" in navigator) || import.meta.env.SINGLE_FILE || import.meta.env.DEV) return;
  let hasAsked = false;
  effect(() => {
    if (hasAsked || !frame.value || mode.value === "embed") return;
    hasAsked = true;
    // Where a browser refuses, as some do in a private window, the site still works online.
    setTimeout(() => void register(navigator.serviceWorker).catch(() => undefined), 500);
  });
}
