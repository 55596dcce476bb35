import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Example } from "../../session/examples";
import type { ViewProps } from "../../session/run";
import { answerOf } from "./answers";

/** Draws a small picture of an example's answer, which is computed once its card comes into sight. */
export function Thumbnail({ example }: { example: Example }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [answer, setAnswer] = useState<ViewProps>();
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) void answerOf(example).then(setAnswer);
    });
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, [example]);
  return (
    <div class="network thumbnail" ref={box}>
      {answer?.run.view.thumbnail(answer)}
    </div>
  );
}
