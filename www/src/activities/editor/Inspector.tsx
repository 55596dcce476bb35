/** The inspector shows the fields of the selected node or arc, or a hint if nothing is selected. */

import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import {
  ROLES,
  terminals,
  withNodeChanged,
  without,
  withTerminals,
  type ARC_FIELDS,
  type DraftNode,
  type Role,
} from "./draft";
import { change, draft, selected, wantsCapacity } from "./state";

function Field({
  label,
  value = "",
  onInput,
}: {
  label: string;
  value?: string;
  onInput: (text: string | undefined) => void;
}): JSX.Element {
  return (
    <label class="option">
      {label}
      <input
        type="text"
        value={value}
        spellcheck={false}
        autocapitalize="off"
        onInput={({ currentTarget }) => onInput(currentTarget.value || undefined)}
      />
    </label>
  );
}

function NodeFields({ node: { id, capacity, weight, wait } }: { node: DraftNode }): JSX.Element {
  const rename = (input: HTMLInputElement): void => {
    const name = input.value.trim();
    const isTaken = name !== id && draft.value.nodes.some((node) => node.id === name);
    if (isTaken) input.setCustomValidity("Another node has that name.");
    else if (!name) input.setCustomValidity("A node needs a name.");
    else input.setCustomValidity("");
    if (!input.reportValidity()) return;
    change(withNodeChanged(draft.value, id, { id: name }));
    selected.value = `node:${name}`;
  };
  /** Gives the node a role, or takes it away. No node is both a source and a sink, but there may be several of each. */
  const toggle = (role: Role): void => {
    const others = (ofRole: Role): string[] => terminals(draft.value, ofRole).filter((name) => name !== id);
    const withoutRole = ROLES.reduce((next, ofRole) => withTerminals(next, ofRole, others(ofRole)), draft.value);
    change(
      terminals(draft.value, role).includes(id) ? withoutRole : withTerminals(withoutRole, role, [...others(role), id]),
    );
  };
  return (
    <>
      <label class="option">
        Name
        <input
          key={id}
          type="text"
          defaultValue={id}
          autocapitalize="off"
          onChange={({ currentTarget }) => rename(currentTarget)}
        />
      </label>
      {ROLES.map((role) => (
        <button key={role} aria-pressed={terminals(draft.value, role).includes(id)} onClick={() => toggle(role)}>
          {role === "source" ? "Source" : "Sink"}
        </button>
      ))}
      <Field
        label="Capacity"
        value={capacity}
        onInput={(text) => change(withNodeChanged(draft.value, id, { capacity: text }), `capacity ${id}`)}
      />
      <Field
        label="Weight"
        value={weight}
        onInput={(text) => change(withNodeChanged(draft.value, id, { weight: text }), `weight ${id}`)}
      />
      {draft.value.horizon && (
        <Field
          label="Wait"
          value={wait}
          onInput={(text) => change(withNodeChanged(draft.value, id, { wait: text }), `wait ${id}`)}
        />
      )}
    </>
  );
}

export function Inspector({ hint }: { hint: string }): JSX.Element {
  const { nodes, arcs } = draft.value;
  const topic = selected.value ?? "";
  const node = nodes.find(({ id }) => `node:${id}` === topic);
  const arc = arcs.find((_, index) => `arc:${index}` === topic);
  const arcField = (label: string, key: (typeof ARC_FIELDS)[number]): JSX.Element => (
    <Field
      label={label}
      value={arc?.[key]}
      onInput={(text) =>
        change(
          { ...draft.value, arcs: arcs.map((other) => (other === arc ? { ...arc, [key]: text } : other)) },
          key + topic,
        )
      }
    />
  );
  const fields = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!wantsCapacity.value) return;
    const capacity = fields.current?.querySelector("input");
    capacity?.focus({ preventScroll: true });
    capacity?.select();
    wantsCapacity.value = false;
  }, [wantsCapacity.value]);
  const remove = (): void => {
    change(without(draft.value, topic));
    selected.value = undefined;
  };
  return (
    <div class="inspector">
      {!node && !arc && <p class="quiet">{hint}</p>}
      <div class="row" ref={fields}>
        {node && <NodeFields node={node} />}
        {arc && (
          <>
            <b>
              {arc.from} {draft.value.undirected ? "–" : "→"} {arc.to}
            </b>
            {arcField("Capacity", "upper")}
            {arcField("Lower bound", "lower")}
            {arcField("Start flow", "flow")}
            {arcField("Transit time", "transit")}
          </>
        )}
        {(node ?? arc) && <button onClick={remove}>Delete</button>}
      </div>
    </div>
  );
}
