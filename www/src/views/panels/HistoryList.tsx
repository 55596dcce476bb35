import type { History, HistoryRequest } from "#wasm";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Outcome } from "../../base/worker/client";
import { goTo } from "../../session/playback";
import "./history.css";

/** A function that fetches the history of a node or an arc. */
export type Historian = (request: HistoryRequest) => Promise<Outcome<History>>;

/** Lists the steps that changed a node or an arc, each with a button that goes to the step. */
export function HistoryList({
  request,
  historian,
  onLeave,
}: {
  request: HistoryRequest;
  historian: Historian;
  onLeave?: () => void;
}): JSX.Element | null {
  const [history, setHistory] = useState<History>();
  useEffect(() => {
    void historian(request).then((outcome) => setHistory(outcome.kind === "done" ? outcome.output : undefined));
  }, [JSON.stringify(request)]);
  if (!history) return null;
  const follow = (step: number): void => {
    goTo(step);
    onLeave?.();
  };
  return (
    <ul class="history" aria-label="History">
      {history.changes.map(({ step, headline, outcome }) => (
        <li key={step}>
          <button onClick={() => follow(step)}>
            <u>Step {step}</u>
            <span>
              {headline} <span class="quiet">{outcome}</span>
            </span>
          </button>
        </li>
      ))}
      {history.isCutShort && <li class="quiet">Go back for earlier changes.</li>}
      {!history.isCutShort && history.changes.length === 0 && <li class="quiet">No step has changed it yet.</li>}
    </ul>
  );
}
