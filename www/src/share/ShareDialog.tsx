import type { JSX } from "preact";
import { Dialog } from "../ui/Dialog";
import { SaveMenu } from "../ui/SaveMenu";

export function ShareDialog({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Share" onClose={onClose}>
      <SaveMenu />
    </Dialog>
  );
}
