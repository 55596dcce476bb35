/** The controls under the text pane that change how 3/5 is read, and that remove the start flow. */

import type { JSX } from "preact";
import { Switch } from "../../base/widgets/Switch";
import { settledArcs } from "./draft";
import { slashOf, type SlashChoice } from "./labels";
import { change, typeText, work } from "./state";
import type { Version } from "./storage";

const SLASH_TITLES = { flow: "flow/capacity", fraction: "a fraction" };

/** Returns how the slashes in the text are read, if they could be read in the other way. */
function slashInUse({ draft, warnings }: Version): SlashChoice | undefined {
  if (warnings) {
    // The text is in another format, and its reader's warning names the reading that was not taken.
    if (warnings.some((warning) => warning.includes("slash=fraction"))) return "flow";
    if (warnings.some((warning) => warning.includes("slash=flow"))) return "fraction";
    return draft.slash;
  }
  const slash = slashOf(draft.arcs, draft.slash);
  return slash === "capacity first" ? "flow" : slash;
}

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
          <Switch label="3/5 is" titles={SLASH_TITLES} value={slash} onPick={(picked) => typeText(now.text, picked)} />
        </>
      )}
      {hasFlow && <button onClick={removeFlow}>Remove the start flow</button>}
    </div>
  );
}
