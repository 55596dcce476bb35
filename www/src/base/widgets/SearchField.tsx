import type { JSX } from "preact";

interface Props {
  label: string;
  /** By default the label. */
  placeholder?: string;
  /** The id of a list of suggestions. */
  list?: string;
  query: string;
  onChange: (query: string) => void;
}

export function SearchField({ label, placeholder = label, list, query, onChange }: Props): JSX.Element {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={placeholder}
      list={list}
      value={query}
      onInput={({ currentTarget }) => onChange(currentTarget.value)}
    />
  );
}
