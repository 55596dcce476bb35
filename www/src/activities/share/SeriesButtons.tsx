/** These buttons make a GIF or a handout from a range of steps. They show the progress, and let the user cancel. */

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { titleOf, type Run } from "../../session/run";
import { save } from "../../session/saving";
import { report } from "../../session/status";
import { gif } from "./gif";
import { asFile, handout, print } from "./handout";
import { MOST_STEPS, type Series } from "./series";

interface Props {
  run: Run;
  range: [number, number];
  hasPlot: boolean;
  /** What the files' names start with. */
  stem: string;
}

export function SeriesButtons({ run, range: [first, last], hasPlot, stem }: Props): JSX.Element {
  const [withPlot, setWithPlot] = useState(true);
  const [done, setDone] = useState<number>();
  const job = useRef<AbortController>(undefined);
  useEffect(() => () => job.current?.abort(), []);
  const count = last - first + 1;
  const name = `${stem}-steps-${first}-${last}`;
  const jobs: Record<string, (series: Series) => Promise<void>> = {
    GIF: async (series) => save(await gif(series), `${name}.gif`),
    "Print a handout": async (series) => print(await handout(series)),
    "Save the handout": async (series) => save(asFile(await handout(series), titleOf(run)), `${name}.html`),
  };
  const start = async (make: (series: Series) => Promise<void>): Promise<void> => {
    if (done !== undefined) return;
    job.current = new AbortController();
    const { signal } = job.current;
    setDone(0);
    await make({ run, first, last, withPlot: withPlot && hasPlot, signal, onProgress: setDone }).catch(
      (thrown: unknown) => {
        if (!signal.aborted) report(thrown);
      },
    );
    setDone(undefined);
  };
  return (
    <>
      <div class="row">
        {Object.entries(jobs).map(([label, make]) => (
          <button
            key={label}
            disabled={count > MOST_STEPS}
            aria-disabled={done !== undefined}
            onClick={() => void start(make)}
          >
            {label}
          </button>
        ))}
        {hasPlot && (
          <label class="option">
            <input
              type="checkbox"
              checked={withPlot}
              onChange={({ currentTarget }) => setWithPlot(currentTarget.checked)}
            />
            With the plot
          </label>
        )}
      </div>
      {count > MOST_STEPS && (
        <p class="quiet">
          A GIF or a handout takes up to {MOST_STEPS} steps, and these are {count}.
        </p>
      )}
      {done !== undefined && (
        <div class="row">
          <progress aria-label="Steps drawn" max={count} value={done} />
          <span class="quiet">
            {done} of {count}
          </span>
          <button onClick={() => job.current?.abort()}>Cancel</button>
        </div>
      )}
    </>
  );
}
