import type { ComponentChildren, JSX } from "preact";
import { Icon } from "../../base/widgets/Icon";
import { watch } from "../../session/playback";
import type { Run } from "../../session/run";
import { mode } from "../../session/screen";
import "./conclusion.css";

/** The answer in words, with the button that leads to its steps, or the reason why it has none. */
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
