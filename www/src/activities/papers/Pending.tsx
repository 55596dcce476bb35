import type { JSX } from "preact";

/** Stands in for a table or a walk that is still being computed, or says why it could not be. */
export function Pending({ failure }: { failure?: string }): JSX.Element {
  return failure ? (
    <p role="alert">{failure}</p>
  ) : (
    <p class="row quiet">
      <progress aria-label="Computing" /> Computing…
    </p>
  );
}
