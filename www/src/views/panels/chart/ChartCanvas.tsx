/** Shows a chart, which the Rust code describes and draws on a canvas with the plotters library. */

import { drawChart, type Chart, type PlotArea } from "#wasm";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { FONT } from "../../../base/text/measure";
import { isDark, palette } from "../../../base/theme/theme";
import { sharpen, useSize } from "../../../base/widgets/hooks";
import { playing } from "../../../session/playback";
import { mode } from "../../../session/screen";
import "./chart.css";

/**
 * While a run plays, the chart is redrawn at most once in this time, which leaves more time for drawing the network.
 */
const PLAYING_REDRAW_MS = 90;

interface Props {
  chart: Chart;
  description: string;
  titled: boolean;
  /** Elements to lay over the part of the canvas that holds the data. */
  children?: ComponentChildren;
}

export function ChartCanvas({ chart, description, titled, children }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(box);
  const [area, setArea] = useState<PlotArea>();
  // The palette is cached, because reading a colour forces the browser to recompute all styles.
  const colours = useMemo(palette, [isDark.value, mode.value]);
  const drawnAt = useRef(-Infinity);
  const draw = (): void => {
    if (!canvas.current || size.width < 60 || size.height < 60) return;
    drawnAt.current = performance.now();
    // The plotters library draws at whole pixels, so the canvas has at least twice the resolution of its CSS size.
    const scale = sharpen(canvas.current, size, 2);
    const fittingFont =
      mode.value === "present" ? Math.min(size.width / 27, size.height / 15, 30) : Math.min(size.width / 36, 18);
    const fontSize = Math.max(12, fittingFont);
    const drawn = drawChart(canvas.current, chart, { palette: colours, scale, font: FONT, fontSize, titled });
    if (JSON.stringify(drawn) !== JSON.stringify(area)) setArea(drawn);
  };
  useLayoutEffect(() => {
    const wait = playing.value ? drawnAt.current + PLAYING_REDRAW_MS - performance.now() : 0;
    if (wait > 0) {
      const timer = setTimeout(draw, wait);
      return () => clearTimeout(timer);
    }
    draw();
    return undefined;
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
