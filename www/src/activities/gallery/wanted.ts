import { signal } from "@preact/signals";

/** Set by whoever asks for the examples; the gallery then scrolls into view. */
export const wantsGallery = signal(false);
