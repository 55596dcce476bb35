/**
 * Whether a turn of the wheel over a picture zooms it. Where the page can scroll, or lies inside another page, the wheel
 * scrolls. Holding Ctrl zooms everywhere, and a browser reports a pinch on a touchpad in the same way.
 */
export function wheelZooms({ ctrlKey }: WheelEvent): boolean {
  const { scrollHeight, clientHeight } = document.documentElement;
  return ctrlKey || (self === top && scrollHeight <= clientHeight);
}
