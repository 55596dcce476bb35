/** The panel that shows an application in the user's own terms, beside the network that stands for it. */

import type { ComponentChildren, JSX } from "preact";
import type { Run, View, ViewProps } from "../../session/run";
import { download, stemOf } from "../../session/saving";
import { NetworkAnswer } from "./NetworkAnswer";
import { Steps } from "./Steps";
import "./application.css";

export interface ResultFormat {
  label: string;
  format: string;
  extension: string;
}

export const AS_JSON: ResultFormat = { label: "JSON", format: "json", extension: "json" };

export function SaveButtons({ run, formats }: { run: Run; formats: ResultFormat[] }): JSX.Element {
  return (
    <div class="row" role="group" aria-label="Save the result">
      <span class="quiet">Save</span>
      {formats.map(({ label, format, extension }) => (
        <button key={format} onClick={() => void download(format, `${stemOf(run)}-${run.menu.problem}.${extension}`)}>
          {label}
        </button>
      ))}
    </div>
  );
}

/**
 * Makes the view of an application from the view of its network. `contents` draws the application at the frame's λ,
 * both in the answer and in the steps.
 */
export function applicationView(
  network: View,
  contents: (props: ViewProps) => ComponentChildren,
  formats = [AS_JSON],
): View {
  const panel = ({ run, frame }: ViewProps): JSX.Element => (
    <section class="card answer" aria-label="Answer" tabIndex={0}>
      {contents({ run, frame })}
      <SaveButtons run={run} formats={formats} />
    </section>
  );
  return {
    ...network,
    isApplication: true,
    answer: {
      layout: "answering applied",
      render: (props) => <NetworkAnswer {...props}>{panel(props)}</NetworkAnswer>,
    },
    steps: { layout: "applied", render: (props) => <Steps {...props}>{panel(props)}</Steps> },
  };
}
