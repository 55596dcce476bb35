import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { distanceFrom, type Distance } from "../../session/address/distance";
import { namesNetwork, visit } from "../../session/address/keys";
import { screen } from "../../session/screen";
import { progress } from "../../session/status";

interface Props {
  /** The whole address of the stop, with the keys that name its walk. */
  address: string;
  /** What the stop is called, such as "stop" or "row". */
  noun: string;
  children: ComponentChildren;
}

/** The words of a stop are shown only beside the run that they describe. Elsewhere, the way back to it is offered. */
export function StopWords({ address, noun, children }: Props): JSX.Element {
  const { shown } = screen.value;
  const known = useRef<{ address: string; distance: Distance }>(undefined);
  // While a run is being solved, the screen still shows the one before it, and so the last finding stands.
  if (shown && namesNetwork(address) && progress.value === undefined)
    known.current = { address, distance: distanceFrom(address, shown) };
  const distance = known.current?.address === address ? known.current.distance : "there";
  return (
    <p class="words">
      {distance === "other-run" ? (
        <strong>You have left this {noun}, whose words are about another run.</strong>
      ) : (
        children
      )}{" "}
      {distance === "other-moment" && <strong>You have left this {noun}. </strong>}
      {distance !== "there" && (
        <button class="way-back" onClick={() => visit(address)}>
          Back to the {noun}
        </button>
      )}
    </p>
  );
}
