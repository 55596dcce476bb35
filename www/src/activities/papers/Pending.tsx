import type { JSX } from "preact";

export function Pending({ failure }: { failure?: string }): JSX.Element {
  return failure ? (
    <p role="alert">{failure}</p>
  ) : (
    <p class="row quiet">
      <progress aria-label="Computing" /> Computing…
    </p>
  );
}
