/** The front page's scroll position is kept in its entry of the browser's history, so that Back returns to it. */

import { useEffect } from "preact/hooks";

/** Browsers limit how often a page may rewrite its history, so the position is saved once scrolling has paused. */
const PAUSE_MS = 400;

let timer: ReturnType<typeof setTimeout> | undefined;
let isLeaving = false;

function savePosition(): void {
  clearTimeout(timer);
  history.replaceState({ scrollY }, "");
}

/** Saves the position, and goes to the top for the screen that a card is about to open. */
export function leaveGallery(): void {
  savePosition();
  isLeaving = true;
  scrollTo(0, 0);
}

/** The browser's own restoring comes too early, when the gallery is not there yet and the page is still short. */
export function useKeptScroll(): void {
  useEffect(() => {
    const listening = new AbortController();
    const kept = history.state as { scrollY?: number } | null;
    if (kept?.scrollY) scrollTo(0, kept.scrollY);
    isLeaving = false;
    const scrolled = (): void => {
      clearTimeout(timer);
      if (!isLeaving) timer = setTimeout(savePosition, PAUSE_MS);
      isLeaving = false;
    };
    addEventListener("scroll", scrolled, { signal: listening.signal });
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, []);
}
