import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { openFiles } from "../../session/opening";

export function OpenButton({ label, isFolder = false }: { label: string; isFolder?: boolean }): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const open = (input: HTMLInputElement): void => {
    const files = Array.from(input.files ?? []);
    // Cleared, so that choosing the same file again reads it again.
    if (files.length > 0) void openFiles(files).finally(() => (input.value = ""));
  };
  const pick = (): void => {
    if (chooser.current) chooser.current.webkitdirectory = isFolder;
    chooser.current?.click();
  };
  return (
    <>
      <button type="button" title="Files can also be dropped on the page, and text pasted" onClick={pick}>
        {label}
      </button>
      <input ref={chooser} type="file" multiple hidden onChange={({ currentTarget }) => open(currentTarget)} />
    </>
  );
}
