import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { helpIsOpen, SHORTCUTS } from "../state/keys";
import { IconButton } from "./Icon";

export function Help(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-labelledby="help-title" onClose={() => (helpIsOpen.value = false)}>
      <div class="heading">
        <h2 id="help-title">Keys</h2>
        <IconButton icon="close" label="Close" onClick={() => dialog.current?.close()} />
      </div>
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
      <p class="quiet">Scroll or pinch to zoom the network, drag it to pan, and drag a node to move it.</p>
    </dialog>
  );
}
