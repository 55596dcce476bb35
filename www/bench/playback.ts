/** Frames a second while a run on 200 nodes and 1,000 arcs plays. */

import type { Page } from "@playwright/test";
import { layers } from "./networks.js";
import { open, recordFifo } from "./probes.js";
import type { Row } from "./report.js";

const WATCH_MS = 3000;
/** Far enough in for most arcs to carry flow. */
const FIRST_STEP = "2000";

/** Runs in the page. */
function countFrames(ms: number): Promise<{ frames: number; steps: number; seconds: number }> {
  const step = (): string | undefined => document.querySelector(".counter")?.textContent;
  let [frames, steps, shown] = [0, 0, step()];
  return new Promise((resolve) =>
    requestAnimationFrame((began) => {
      const tick = (now: number): void => {
        frames += 1;
        steps += Number(shown !== step());
        shown = step();
        if (now - began < ms) requestAnimationFrame(tick);
        else resolve({ frames, steps, seconds: (now - began) / 1000 });
      };
      requestAnimationFrame(tick);
    }),
  );
}

export async function playback(page: Page): Promise<Row[]> {
  await open(page, layers(200, 1000, 11));
  await recordFifo(page);
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busySeconds = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN;
  const press = (name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();
  const rows: Row[] = [];
  for (const view of ["whole", "zoomed in"]) {
    for (const speed of ["1", "16", "1024"]) {
      await page.getByRole("slider", { name: "Step", exact: true }).fill(FIRST_STEP);
      await page.getByRole("combobox", { name: "Speed" }).selectOption(speed);
      await press("Play");
      const before = await busySeconds();
      const { frames, steps, seconds } = await page.evaluate(countFrames, WATCH_MS);
      const busy = (await busySeconds()) - before;
      await press("Pause");
      rows.push({
        subject: `playback, ${view}, ${speed}×`,
        most: { "frames/s": frames / seconds, "pictures/s": steps / seconds },
        least: { "CPU ms/frame": (1000 * busy) / frames },
      });
    }
    for (let notch = 0; notch < 4; notch++) await press("Zoom in");
  }
  return rows;
}
