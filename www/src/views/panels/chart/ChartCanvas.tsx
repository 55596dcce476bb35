/** A chart that Rust describes and plotters draws. */

import { drawChart, type Chart, type PlotArea } from "#wasm";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { FONT } from "../../../base/text/measure";
import { isDark, palette } from "../../../base/theme/theme";
import { sharpen, useSize } from "../../../base/widgets/hooks";
import { playing } from "../../../session/playback";
import { mode } from "../../../session/screen";
import "./chart.css";

/** While a run plays fast, the network gets the time and the chart follows at this pace. */
const PLAYING_REDRAW_MS = 90;

interface Props {
  chart: Chart;
  description: string;
  titled: boolean;
  /** Laid over the part of the canvas that holds the data. */
  children?: ComponentChildren;
}

export function ChartCanvas({ chart, description, titled, children }: Props): JSX.Element {
  const [box, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null)];
  const size = useSize(box);
  const [area, setArea] = useState<PlotArea>();
  // Reading a colour makes the browser work out all styles there and then.
  const colours = useMemo(palette, [isDark.value, mode.value]);
  const drawnAt = useRef(-Infinity);
  const draw = (): void => {
    if (!canvas.current || size.width < 60 || size.height < 60) return;
    drawnAt.current = performance.now();
    // plotters draws at whole pixels, so even a plain screen gets two for each of its own.
    const scale = sharpen(canvas.current, size, 2);
    const fitting =
      mode.value === "present" ? Math.min(size.width / 27, size.height / 15, 30) : Math.min(size.width / 36, 18);
    const fontSize = Math.max(12, fitting);
    const drawn = drawChart(canvas.current, chart, { palette: colours, scale, font: FONT, fontSize, titled });
    if (JSON.stringify(drawn) !== JSON.stringify(area)) setArea(drawn);
  };
  useLayoutEffect(() => {
    const wait = playing.value ? drawnAt.current + PLAYING_REDRAW_MS - performance.now() : 0;
    const timer = wait > 0 ? setTimeout(draw, wait) : undefined;
    if (timer === undefined) draw();
    return () => clearTimeout(timer);
  }, [chart, size, colours]);
  return (
    <div class="chart" ref={box}>
      <canvas ref={canvas} role="img" aria-label={description} />
      {area && (
        <div
          class="over-chart"
          style={{ left: `${area.left}px`, width: `${area.right - area.left}px`, "--axis": `${area.bottom}px` }}
        >
          {children}
        </div>
      )}
    </div>
  );
}
