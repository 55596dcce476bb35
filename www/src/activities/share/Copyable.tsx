import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

/** Shows a line of text, with a button that copies it. */
export function Copyable({ label, text }: { label: string; text: string }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState("");
  useEffect(() => setOutcome(""), [text]);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied.");
    } catch {
      // There is no clipboard over plain HTTP, or without permission.
      field.current?.select();
      setOutcome("It is selected: copy it with Ctrl+C.");
    }
  };
  return (
    <div class="copyable">
      <input
        ref={field}
        type="text"
        readOnly
        aria-label={label}
        value={text}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <button aria-label={`Copy the ${label.toLowerCase()}`} onClick={() => void copy()}>
        {outcome === "Copied." ? "✓ Copied" : "Copy"}
      </button>
      <p aria-live="polite" class={outcome === "Copied." ? "unseen" : "quiet"}>
        {outcome}
      </p>
    </div>
  );
}
