import type { Frame, Texts } from "#wasm";
import { useEffect, useState } from "preact/hooks";
import { consult } from "../../session/solving";
import type { InSight } from "./labels";

/**
 * Asks the worker for the exact numbers of some nodes and arcs. Returns undefined until the answer for this frame and
 * these items has arrived.
 */
export function useTexts(
  { step, shows, lambda }: Frame,
  subject: unknown,
  items: InSight | undefined,
): Texts | undefined {
  const [known, setKnown] = useState<{ key: string; subject: unknown; texts: Texts }>();
  const request = items && {
    ...items,
    moment: { step, shows, lambda: lambda?.exact, pinned: shows === "answer", cutLine: false },
  };
  const key = JSON.stringify(request ?? "");
  useEffect(() => {
    if (!request || request.nodes.length + request.arcs.length === 0) return undefined;
    // The request waits a moment, because a playing run or a moving pointer would soon make it obsolete.
    const timer = setTimeout(() => {
      void consult("texts", request).then((outcome) => {
        if (outcome.kind === "done") setKnown({ key, subject, texts: outcome.output });
      });
    }, 60);
    return () => clearTimeout(timer);
  }, [key, subject]);
  return known?.key === key && known.subject === subject ? known.texts : undefined;
}
