import type { JSX } from "preact";
import { Prose } from "../../base/widgets/Prose";
import "./sentence.css";

/** A sentence with more characters than this is set in smaller type, because its box does not grow. */
const LONG_SENTENCE = 230;

export function Sentence({ headline, reason }: { headline: string; reason: string }): JSX.Element {
  return (
    <p class={headline.length + reason.length > LONG_SENTENCE ? "long" : undefined}>
      <strong>
        <Prose text={headline} />
      </strong>{" "}
      <Prose text={reason} />
    </p>
  );
}
