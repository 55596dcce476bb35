/** The text pane shows the network as text that can be edited, and marks the line of an error. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { sentence } from "../../base/text/sentence";
import { isRunBehind } from "../../session/screen";
import { StartFlow } from "./StartFlow";
import { isRefused, isSaved, mistake, typeText, work } from "./state";
import { hasNewerFormat } from "./storage";

const EXAMPLE = "s -> a 16\na -> t 12";

export function TextPane(): JSX.Element {
  const [scrolled, setScrolled] = useState(0);
  const [hasNewer] = useState(hasNewerFormat);
  const { text } = work.value.now;
  // The switch under the text shows how a slash was read, so the reader's warning about that is left out.
  const warnings = (work.value.now.warnings ?? []).filter((warning) => !warning.includes(" slash="));
  const shownMistake = text.trim() ? mistake.value : undefined;
  const note = (): JSX.Element => {
    if (shownMistake)
      return (
        <p class="text-note wrong" role="alert">
          {Boolean(shownMistake.line) && <b>Line {shownMistake.line}: </b>}
          {sentence(shownMistake.message)} {shownMistake.hint && sentence(shownMistake.hint)}{" "}
          {isRefused.value && !isRunBehind.value && "The answer is that of the last good network."}
        </p>
      );
    if (warnings.length > 0) return <p class="text-note wrong">{warnings.map(sentence).join(" ")}</p>;
    return (
      <p class="text-note quiet">
        One arc a line, as in <code>s a 16</code> or <code>a -&gt; b 3-2λ lower 1 transit 2</code>, or any format that
        Open takes. A start flow is <code>11 of 16</code> or <code>11/16</code>. With arrows, also{" "}
        <code>source a, b</code>, <code>node a capacity 4</code>, <code>lambda 0..2</code>, <code>horizon 5</code> and{" "}
        <code>undirected</code>.{" "}
        {isSaved.value ? (
          "It is kept in this browser."
        ) : (
          <b>It cannot be kept in this browser, so save it as a file.</b>
        )}
        {hasNewer && <b> A newer release has kept a drawing here, which stays as it is.</b>}
      </p>
    );
  };
  return (
    <section class="card code text-pane" aria-label="Text">
      <div class="lines">
        {Boolean(shownMistake?.line) && (
          <div class="marked" style={{ "--line": shownMistake?.line, translate: `0 ${-scrolled}px` }} />
        )}
        <textarea
          aria-label="The network as text"
          aria-invalid={shownMistake !== undefined}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          placeholder={EXAMPLE}
          value={text}
          onInput={({ currentTarget }) => typeText(currentTarget.value)}
          onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollTop)}
        />
      </div>
      <StartFlow />
      {note()}
    </section>
  );
}
