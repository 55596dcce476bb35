/**
 * Whether a click is the second of a double click, or a later one. The first click may have changed the page, so that
 * the second lands on something that the user never aimed at.
 */
export function isRepeated(click: MouseEvent): boolean {
  return click.detail > 1;
}

/** A handler for the capture phase, which keeps repeated clicks from every control inside its element. */
export function dropRepeatedClick(click: MouseEvent): void {
  if (!isRepeated(click)) return;
  click.preventDefault();
  click.stopPropagation();
}
