/** The answer of a map, a photo or a timetable in small. It takes the whole module, which is no part of the first screen. */

import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Example } from "../../session/examples";

/** Once the site is kept offline the module is at hand, and a visitor who stirs has seen the first screen. */
const isWelcome = new Promise<unknown>((resolve) => {
  if ("serviceWorker" in navigator && !import.meta.env.SINGLE_FILE) void navigator.serviceWorker.ready.then(resolve);
  for (const event of ["pointermove", "touchstart", "keydown", "scroll"])
    addEventListener(event, resolve, { once: true, passive: true });
});

export function LargeThumbnail({ example }: { example: Example }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const paint = async (): Promise<void> => {
      await isWelcome;
      const picture = canvas.current && (await (await import("../../views/panels/CanvasThumbnail")).largePicture(example));
      if (picture) canvas.current?.getContext("2d")?.drawImage(picture, 0, 0);
    };
    // A card does without its picture if that cannot be had; opening the example then says why.
    paint().catch(() => undefined);
  }, [example]);
  return (
    <div class="network thumbnail">
      <canvas ref={canvas} width={500} height={250} aria-hidden="true" />
    </div>
  );
}
