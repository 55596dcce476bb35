import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { openFiles } from "../../session/opening";

/** A button that lets the user choose files, or a folder, and opens them. */
export function OpenButton({ label, isFolder = false }: { label: string; isFolder?: boolean }): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const open = (input: HTMLInputElement): void => {
    const files = Array.from(input.files ?? []);
    if (files.length === 0) return;
    // The input is cleared afterwards, so that choosing the same file again reads it again.
    void openFiles(files).finally(() => {
      input.value = "";
    });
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
