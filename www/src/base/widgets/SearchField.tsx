import type { JSX } from "preact";

interface Props {
  label: string;
  /** The text in the empty field, which is the label by default. */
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
