import { signal } from "@preact/signals";

/** Setting this signal makes the gallery scroll into view. The gallery then resets it. */
export const wantsGallery = signal(false);
