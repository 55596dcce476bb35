import type { Frame, Texts } from "#wasm";
import { useEffect, useState } from "preact/hooks";
import { consult } from "../../session/solving";
import type { InSight } from "./labels";

/** The exact numbers of some nodes and arcs. There are none while those of another moment or other items are all there is. */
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
    // A run that plays, or a pointer that passes, moves on before it is worth asking.
    const timer = setTimeout(
      () =>
        void consult("texts", request).then(
          (outcome) => outcome.kind === "done" && setKnown({ key, subject, texts: outcome.output }),
        ),
      60,
    );
    return () => clearTimeout(timer);
  }, [key, subject]);
  return known?.key === key && known.subject === subject ? known.texts : undefined;
}
