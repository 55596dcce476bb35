import type { JSX } from "preact";
import { Dialog } from "../base/widgets/Dialog";
import { helpIsOpen, SHORTCUTS } from "../session/keys";
import "./help.css";

/** The dialog that lists the keyboard's shortcuts. */
export function Help(): JSX.Element {
  return (
    <Dialog title="Keys" onClose={() => (helpIsOpen.value = false)}>
      <dl>
        {SHORTCUTS.map(({ shown, does }) => (
          <div key={shown}>
            <dt>
              {shown.split(" ").map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
      <p class="quiet">Pinch, or scroll with Ctrl, to zoom the network. Drag it to pan, and drag a node to move it.</p>
    </Dialog>
  );
}
