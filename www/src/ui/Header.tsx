/** The choice of problem, algorithm and network. */

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { EXAMPLES } from "../examples";
import { helpIsOpen } from "../state/keys";
import { ask, choose, openFile, questionOf } from "../state/session";
import { run, type Run } from "../state/store";
import { isDark } from "../state/theme";
import { IconButton } from "./Icon";

interface Item {
  name: string;
  title: string;
}

/** A native menu, laid over its own caption so that it is only as wide as the choice. */
export function Picker({
  label,
  items,
  value,
  onPick,
}: {
  label: string;
  items: Item[];
  value: string;
  onPick: (name: string) => void;
}): JSX.Element {
  return (
    <div class="picker">
      <span aria-hidden="true">
        <span class="quiet">{label}</span> {items.find(({ name }) => name === value)?.title}
      </span>
      <select
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) => {
          onPick(currentTarget.value);
          // The menu moves on only once the new choice has worked.
          currentTarget.value = value;
        }}
      >
        {items.map(({ name, title }) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </select>
    </div>
  );
}

function Pickers({ run: { menu, overview, source } }: { run: Run }): JSX.Element {
  const algorithms = menu.algorithms.map(({ name, title, objection }) => ({
    name,
    title: objection ? `${title} (not for this network)` : title,
  }));
  const own = source.example === undefined ? [{ name: "", title: menu.title ?? source.title }] : [];
  const openExample = (name: string): void => {
    const example = EXAMPLES.find((known) => known.example === name);
    if (example) void ask(questionOf(example));
  };
  return (
    <>
      <Picker
        label="Problem"
        items={menu.problems}
        value={menu.problem}
        onPick={(problem) => void choose({ problem, algorithm: undefined, at: [], horizon: undefined })}
      />
      <Picker
        label="Algorithm"
        items={algorithms}
        value={overview.algorithm}
        onPick={(algorithm) => void choose({ algorithm })}
      />
      <Picker
        label="Network"
        items={[...own, ...EXAMPLES.map(({ example, title }) => ({ name: example, title }))]}
        value={source.example ?? ""}
        onPick={openExample}
      />
    </>
  );
}

export function Header(): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const open = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    // Cleared, so that choosing the same file again reads it again.
    if (file) void openFile(file).finally(() => (input.value = ""));
  };
  return (
    <header>
      <h1>
        <span aria-hidden="true">κ</span> kappaflow
      </h1>
      <div class="pickers">{run.value && <Pickers run={run.value} />}</div>
      <div class="actions">
        <button title="Open a network file, or drop one on the page" onClick={() => chooser.current?.click()}>
          Open
        </button>
        <input ref={chooser} type="file" hidden onChange={({ currentTarget }) => open(currentTarget)} />
        <button onClick={() => (helpIsOpen.value = true)}>Keys</button>
        <IconButton
          icon={isDark.value ? "sun" : "moon"}
          label={isDark.value ? "Light theme" : "Dark theme"}
          onClick={() => (isDark.value = !isDark.value)}
        />
      </div>
    </header>
  );
}
