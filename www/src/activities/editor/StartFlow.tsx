/** The controls under the text pane that change how 3/5 is read, and that remove the start flow. */

import type { JSX } from "preact";
import { Switch } from "../../base/widgets/Switch";
import { settledArcs } from "./draft";
import { slashInUse } from "./slashReading";
import { change, typeText, work } from "./state";

const SLASH_TITLES = { flow: "flow/capacity", fraction: "a fraction" };

export function StartFlow(): JSX.Element | null {
  const { now } = work.value;
  const slash = slashInUse(now);
  const arcs = settledArcs(now.draft);
  const hasFlow = arcs.some(({ flow }) => flow);
  if (!slash && !hasFlow) return null;
  const removeFlow = (): void =>
    change({ ...now.draft, slash: undefined, arcs: arcs.map((arc) => ({ ...arc, flow: undefined })) });
  return (
    <div class="row start-flow">
      {slash && (
        <>
          <span class="quiet" aria-hidden="true">
            3/5 is
          </span>
          <Switch
            label="3/5 is"
            titles={SLASH_TITLES}
            value={slash}
            onPick={(picked) => typeText(now.text, { slash: picked, isSlashHeld: undefined })}
          />
        </>
      )}
      {hasFlow && <button onClick={removeFlow}>Remove the start flow</button>}
    </div>
  );
}
