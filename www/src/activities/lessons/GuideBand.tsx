/** A guided walk is shown as a band above the run, which leads from stop to stop of a live trace. */

import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { IconButton } from "../../base/widgets/Icon";
import { Prose } from "../../base/widgets/Prose";
import { namesNetwork, visit } from "../../session/address/keys";
import { guide, leave, mode } from "../../session/screen";
import { StopWords } from "./StopWords";
import "./guide.css";

export interface Stop {
  title: string;
  text: string;
  /** The page address of the moment that the stop describes. */
  address: string;
}

interface Props {
  title: string;
  /** The part of the address that names the walk, such as "lesson=flows". */
  name: string;
  stops: Stop[];
  /** The buttons that take the place of Next at the last stop. */
  children?: ComponentChildren;
}

export function GuideBand({ title, name, stops, children }: Props): JSX.Element {
  const stop = stops[Number(guide.value?.stop) - 1];
  const number = stop ? Number(guide.value?.stop) : 1;
  const addressOf = (wanted: number): string => `${stops[wanted - 1]?.address ?? ""}&${name}&stop=${wanted}`;
  useEffect(() => {
    // If the address leaves out the stop or its run, it is completed. It is replaced, so that Back does not lead here
    // again.
    if (!stop || !namesNetwork(location.hash)) location.replace(`#${addressOf(number)}`);
  }, [stop]);
  useEffect(() => {
    // A presenter's remote control follows the walk, rather than the steps.
    const press = (event: KeyboardEvent): void => {
      const move = { PageDown: 1, PageUp: -1 }[event.key];
      if (!move || mode.value !== "present" || document.querySelector("dialog[open]")) return;
      event.preventDefault();
      if (stops[number + move - 1]) visit(addressOf(number + move));
    };
    addEventListener("keydown", press, true);
    return () => removeEventListener("keydown", press, true);
  }, [number, stops]);
  const goBack = (): void => {
    if (number > 1) visit(addressOf(number - 1));
  };
  return (
    <section class="card guide" aria-label={title}>
      <div aria-live="polite">
        <p class="quiet">
          {title} · {number} of {stops.length}
        </p>
        <StopWords address={addressOf(number)} noun="stop">
          <strong>{stop?.title}</strong> <Prose text={stop?.text ?? ""} />
        </StopWords>
      </div>
      <div class="row">
        <button aria-disabled={number === 1} onClick={goBack}>
          Previous
        </button>
        {number === stops.length ? (
          children
        ) : (
          <button class="primary" onClick={() => visit(addressOf(number + 1))}>
            Next
          </button>
        )}
        <IconButton icon="close" label="Leave the walk" onClick={leave} />
      </div>
    </section>
  );
}
