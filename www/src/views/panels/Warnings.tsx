import type { JSX } from "preact";
import { sentence } from "../../base/text/sentence";
import type { Run } from "../../session/run";
import "./warnings.css";

/** Shows a run's warnings on one line that the user can expand, so that they are visible but cover nothing. */
export function Warnings({ run }: { run: Run }): JSX.Element | null {
  const { warnings } = run.overview;
  if (warnings.length === 0) return null;
  return (
    <details class="warnings">
      <summary>
        <b>{warnings.length === 1 ? "Note" : `${warnings.length} notes`}</b> {warnings.map(sentence).join(" ")}
      </summary>
    </details>
  );
}
