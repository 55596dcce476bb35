import type { Pane } from "#wasm";
import type { JSX } from "preact";
import type { NetworkStyle } from "../../session/run";
import "./legend.css";

const LONGEST_SUM = 44;

/** Shows the picture's cut as a sum. If the picture has no cut, it shows what the marks mean. */
export function Legend({ pane: { picture }, style }: { pane: Pane; style: NetworkStyle }): JSX.Element {
  const { sum } = picture;
  const key = style === "flow" ? picture.key : picture.residualKey;
  const brief = sum && sum.length > LONGEST_SUM ? sum.replace(/^(\S+ . \S+ .) .* =/, "$1 … =") : sum;
  return (
    <p class="legend" title={key}>
      {brief === undefined ? key : <b class="sum">cut: {brief}</b>}
    </p>
  );
}
