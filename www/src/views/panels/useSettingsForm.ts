import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Run } from "../../session/run";
import { isSettled } from "../../session/status";

/**
 * Keeps a form of a run's settings true to the run on show: its fields go back to their default values whenever the run
 * changes. After a refusal they keep what the user typed, so that it can be mended, until the message is dismissed.
 */
export function useSettingsForm(run: Run): RefObject<HTMLFormElement | null> {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (isSettled.value) form.current?.reset();
  }, [isSettled.value]);
  useEffect(() => form.current?.reset(), [run]);
  return form;
}
