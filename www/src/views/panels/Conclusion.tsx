import type { ComponentChildren, JSX } from "preact";
import { Icon } from "../../base/widgets/Icon";
import { watch } from "../../session/playback";
import type { Run } from "../../session/run";
import { mode } from "../../session/screen";
import "./conclusion.css";

/** Shows the answer in words, with a button that leads to the steps, or with the reason why there are no steps. */
export function Conclusion({ run, children }: { run: Run; children: ComponentChildren }): JSX.Element {
  const { unanimated } = run.overview;
  return (
    <div class="conclusion">
      <p role="status">{children}</p>
      {unanimated && run.view.network && <p class="quiet">{unanimated}</p>}
      {!unanimated && mode.value !== "embed" && (
        <button class="primary" onClick={() => void watch()}>
          <Icon name="play" /> Watch it being solved
        </button>
      )}
    </div>
  );
}
