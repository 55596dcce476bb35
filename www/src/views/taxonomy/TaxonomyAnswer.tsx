/** Shows the answer for a taxonomy: a tree that grows as λ passes the values at which its concepts become broad. */

import type { GivenConcept, GivenTaxonomy } from "#wasm";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { show } from "../../session/playback";
import type { AnswerProps } from "../../session/run";
import { mode } from "../../session/screen";
import { choose, moveTo } from "../../session/solving";
import { SaveButtons } from "../panels/applicationView";
import { LargeAnswer } from "../panels/LargeAnswer";
import { Warnings } from "../panels/Warnings";
import { Documents, Settings, TAXONOMY_FORMATS } from "./Taxonomy";

const HINT = "Drag λ, and the tree grows from its broadest concepts. A concept's number counts its documents.";

/**
 * Returns the slider's stops in rising order: 0, and each λ at which a concept becomes broad. The slider spaces them
 * evenly, because the values crowd near 0.
 */
function stopsOf({ concepts }: GivenTaxonomy): { text: string; size: number }[] {
  const thresholds = concepts.flatMap(({ lambda }) => lambda ?? []);
  const byText = new Map([{ text: "0", size: 0 }, ...thresholds].map((lambda) => [lambda.text, lambda]));
  return Array.from(byText.values()).sort((a, b) => a.size - b.size);
}

/** With more broad concepts than this, the conclusion only counts them. */
const MOST_NAMED = 6;

function whichAreBroad(names: string[]): string {
  const counted = `${names.length} of them broad`;
  if (names.length === 0 || names.length > MOST_NAMED) return counted;
  return `${counted}: ${new Intl.ListFormat("en-GB").format(names)}`;
}

export function TaxonomyAnswer({ run, frame, filePanel, given }: AnswerProps & { given: GivenTaxonomy }): JSX.Element {
  const [opened, setOpened] = useState<GivenConcept>();
  const { overview, choice } = run;
  const { concepts } = given;
  const stops = stopsOf(given);
  const broad = new Set(frame.answer?.kind === "taxonomy" ? frame.answer.groups.map(([concept]) => concept) : []);
  const broadNames = concepts.filter((_, index) => broad.has(index)).map(({ name }) => name);
  const childrenOf = (parent?: number): number[] =>
    concepts.flatMap((concept, index) => (concept.parent === parent ? index : []));
  const descendantCount = (parent: number): number =>
    childrenOf(parent).reduce((sum, child) => sum + 1 + descendantCount(child), 0);
  const goTo = (lambda?: string): void => void moveTo({ lambda, pinned: true });
  const branch = (index: number): JSX.Element => {
    const concept = concepts[index];
    const children = childrenOf(index);
    return (
      <li key={index}>
        <span>
          <button
            class={broad.has(index) ? "concept broad" : "concept"}
            title="Show its documents"
            onClick={() => setOpened(concept)}
          >
            {concept?.name} <small>{concept?.documents.length}</small>
          </button>
          {children.length > 0 && !broad.has(index) && (
            <button
              class="folded"
              title={`It turns broad at λ = ${concept?.lambda?.text ?? ""}`}
              onClick={() => goTo(concept?.lambda?.text)}
            >
              +{descendantCount(index)}
            </button>
          )}
        </span>
        {children.length > 0 && broad.has(index) && <ul>{children.map(branch)}</ul>}
      </li>
    );
  };
  const stop = stops.findLastIndex(({ size }) => size <= (frame.lambda?.at ?? 0));
  const isByKeywords = choice.terms === "keywords";
  const side = (
    <>
      {!mode.value && (
        <section class="card about-concepts" aria-label="Concepts">
          {given.offersKeywords && (
            <button
              onClick={() => void choose({ terms: isByKeywords ? "text" : "keywords", algorithm: undefined, at: [] })}
            >
              {isByKeywords ? "Find terms in the text instead" : "Take the documents' keywords as concepts"}
            </button>
          )}
          <Settings run={run} given={given} isOpen />
          <SaveButtons run={run} formats={TAXONOMY_FORMATS} />
        </section>
      )}

      {filePanel}
    </>
  );
  return (
    <>
      <LargeAnswer run={run} hint={HINT} side={side}>
        <Warnings run={run} />
        <div class="concept-tree" tabIndex={0} role="group" aria-label="The tree">
          <h3>{given.root}</h3>
          <ul>{childrenOf().map(branch)}</ul>
        </div>
        {stops.length > 1 && (
          <label class="growth">
            <b>λ = {frame.lambda?.shown}</b>
            <input
              type="range"
              aria-label="Grow the tree"
              aria-valuetext={`λ = ${frame.lambda?.shown ?? ""}`}
              min={0}
              max={stops.length - 1}
              value={stop}
              onInput={({ currentTarget }) => goTo(stops[currentTarget.valueAsNumber]?.text)}
            />
          </label>
        )}
        <div class="conclusion">
          <p role="status">
            <strong>{overview.summary}</strong> At this λ the minimum cut makes {whichAreBroad(broadNames)}. A broad
            concept is blue, and shows what hangs under it.
          </p>
          {!overview.unanimated && (
            <button class="primary" onClick={() => show("network")}>
              See the network
            </button>
          )}
        </div>
      </LargeAnswer>
      {opened && <Documents concept={opened} given={given} onClose={() => setOpened(undefined)} />}
    </>
  );
}
