import type { ComponentChildren, JSX } from "preact";
import { IconButton } from "./Icon";
import "./zoom.css";

interface Props {
  zoomBy: (factor: number) => void;
  reset: () => void;
  children?: ComponentChildren;
}

export function ZoomButtons({ zoomBy, reset, children }: Props): JSX.Element {
  return (
    <div class="zoom">
      {children}
      <IconButton icon="plus" label="Zoom in" onClick={() => zoomBy(1.5)} />
      <IconButton icon="minus" label="Zoom out" onClick={() => zoomBy(1 / 1.5)} />
      <IconButton icon="fit" label="Reset the view" onClick={reset} />
    </div>
  );
}
