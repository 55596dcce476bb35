/**
 * Shows a taxonomy beside the steps: its two levels at the current λ, the whole tree across λ, and each concept's
 * documents.
 */

import type { GivenConcept, GivenTaxonomy } from "#wasm";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../../base/widgets/Dialog";
import { fieldsOf } from "../../base/widgets/form";
import { pause } from "../../session/playback";
import type { Run } from "../../session/run";
import { choose, moveTo } from "../../session/solving";
import { AS_JSON, type ResultFormat } from "../panels/applicationView";
import { OpenButton } from "../panels/OpenButton";
import { useSettingsForm } from "../panels/useSettingsForm";
import "./taxonomy.css";
import "./levels.css";

export const TAXONOMY_FORMATS: ResultFormat[] = [
  AS_JSON,
  { label: "Markdown", format: "markdown", extension: "md" },
  { label: "SKOS", format: "skos", extension: "ttl" },
];

const MOST_DOCUMENTS = 500;

/** A form for the query and the other settings that decide which concepts are taken from the documents. */
export function Settings({ run, given, isOpen }: { run: Run; given: GivenTaxonomy; isOpen?: boolean }): JSX.Element {
  const { query, language, drop, keep } = run.choice;
  const form = useSettingsForm(run);
  const apply = (event: SubmitEvent): void => {
    const field = fieldsOf(event);
    const words = (name: string): string[] =>
      field(name)
        .split(",")
        .map((word) => word.trim())
        .filter(Boolean);
    const concepts = {
      query: field("query") || undefined,
      concepts: Number(field("concepts")),
      language: field("language"),
      drop: words("drop"),
      keep: words("keep"),
    };
    // The right algorithm depends on how large the network turns out.
    void choose({ ...concepts, algorithm: undefined, at: [] });
  };
  return (
    <details class="concept-settings" open={isOpen}>
      <summary>{given.documents.length} documents: query and concepts</summary>
      <form ref={form} onSubmit={apply}>
        <label>
          Query <input type="text" name="query" defaultValue={query ?? ""} />
        </label>
        <label>
          Concepts{" "}
          <input
            type="number"
            name="concepts"
            required
            min={1}
            defaultValue={run.choice.concepts ?? Math.max(1, given.concepts.length)}
          />
        </label>
        <label>
          Language
          <select name="language">
            {given.languages.map((name) => (
              // Preact's types lack defaultSelected, which is what the form goes back to when it is reset.
              <option key={name} {...{ defaultSelected: name === language }}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <label>
          Words to drop <input type="text" name="drop" defaultValue={drop?.join(", ") ?? ""} />
        </label>
        <label>
          Words to keep <input type="text" name="keep" defaultValue={keep?.join(", ") ?? ""} />
        </label>
        <div class="row">
          <button>Apply</button>
          <OpenButton label="Open a folder" isFolder />
        </div>
      </form>
    </details>
  );
}

/** A dialog that lists the documents of one concept. */
export function Documents({
  concept,
  given,
  onClose,
}: {
  concept: GivenConcept;
  given: GivenTaxonomy;
  onClose: () => void;
}): JSX.Element {
  return (
    <Dialog
      title={`${concept.name}: ${concept.documents.length} of ${given.documents.length} documents`}
      onClose={onClose}
    >
      <ul class="documents">
        {concept.documents.slice(0, MOST_DOCUMENTS).map((document) => (
          <li key={document}>{given.documents[document]}</li>
        ))}
      </ul>
      {concept.documents.length > MOST_DOCUMENTS && (
        <p class="quiet">These are the first {MOST_DOCUMENTS}. The JSON file lists all.</p>
      )}
    </Dialog>
  );
}

interface Props {
  run: Run;
  given: GivenTaxonomy;
  groups: [number | undefined, number[]][];
  lambda: string;
}

export function Taxonomy({ run, given, groups, lambda }: Props): JSX.Element {
  const [opened, setOpened] = useState<GivenConcept>();
  const broad = new Set(groups.map(([concept]) => concept));
  const concept = (index: number): JSX.Element => (
    <button
      key={index}
      class={broad.has(index) ? "concept broad" : "concept"}
      onClick={() => setOpened(given.concepts[index])}
    >
      {given.concepts[index]?.name}
    </button>
  );
  const goTo = (text: string): void => {
    pause();
    void moveTo({ lambda: text, pinned: true });
  };
  return (
    <>
      <Settings run={run} given={given} />
      <h2>Two levels at λ = {lambda}</h2>
      <dl class="levels">
        {groups.map(([parent, children]) => (
          <div key={parent ?? "root"}>
            <dt>{parent === undefined ? <span class="quiet">others</span> : concept(parent)}</dt>
            <dd>{children.map(concept)}</dd>
          </div>
        ))}
      </dl>
      <h2>{given.root}, across λ</h2>
      <ul class="tree">
        {given.outline.map(([index, depth]) => {
          const from = given.concepts[index]?.lambda?.text;
          return (
            <li key={index} aria-level={depth + 1} style={{ "--depth": depth }}>
              {concept(index)}
              {from !== undefined && (
                <button class="from" title="Go to the λ from which it is broad" onClick={() => goTo(from)}>
                  λ ≥ {from}
                </button>
              )}
            </li>
          );
        })}
      </ul>
      {opened && <Documents concept={opened} given={given} onClose={() => setOpened(undefined)} />}
    </>
  );
}
