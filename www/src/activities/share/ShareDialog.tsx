/** The Share dialog offers a run as a link, as pictures, as a range of steps and as files. */

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { escaped } from "../../base/figure/toSvg";
import { clamp } from "../../base/geometry/point";
import { sentence } from "../../base/text/sentence";
import { Dialog } from "../../base/widgets/Dialog";
import { activityKeys, fullLink, runKeys } from "../../session/address/addressOf";
import type { Keys } from "../../session/address/keys";
import { nameOf } from "../../session/address/sources";
import { FIRST_EXAMPLE } from "../../session/examples";
import { pause, show } from "../../session/playback";
import { titleOf, type SavableFigure, type ViewProps } from "../../session/run";
import { download, save, stemOf } from "../../session/saving";
import { activity, isRunBehind, screen, type Shown } from "../../session/screen";
import { failure, report } from "../../session/status";
import { Copyable } from "./Copyable";
import { PrivateLink } from "./PrivateLink";
import { SaveMenu } from "./SaveMenu";
import { SeriesButtons } from "./SeriesButtons";
import { sheetOf, STILLS } from "./stills";
import "./share.css";

/** Some mail and chat programs cut off links that are longer than this. */
const SAFE_LINK_LENGTH = 2000;

/** Shows the link to what is on show, or says why there is none. `name` holds the keys that name the network. */
function Link({ shown, name }: { shown: Shown; name: Keys }): JSX.Element {
  const now = screen.value;
  const { run } = shown;
  // The link to a seeded exercise leaves out the run behind it, which is no part of it and may be of a private file.
  if (now.kind === "practising" && now.seed)
    return (
      <>
        <Copyable
          label="Link"
          text={fullLink({ practise: now.exercise, seed: now.seed }, { example: FIRST_EXAMPLE.example })}
        />
        <p class="quiet">It opens this exercise from its start.</p>
      </>
    );
  if (name.local && run.view.privateCopies) return <PrivateLink shown={shown} />;
  if (name.local && run.source.whole)
    return <p>These pixels are from your photo, so they go into no link. Save their network below.</p>;
  if (name.local)
    return <p>This file is too large for a link or an embedded page. Send the file itself, or its trace.</p>;
  const link = fullLink({ ...runKeys(now, shown), ...activityKeys(now) }, name);
  return (
    <>
      <Copyable label="Link" text={link} />
      <p class="quiet">
        It opens what is on show, with all your choices.{" "}
        {name.data && "Your file is inside the link, and goes to no server. "}
        {link.length > SAFE_LINK_LENGTH &&
          `It has ${link.length.toLocaleString("en")} characters, which some mail and chat programs cut off.`}
      </p>
    </>
  );
}

function Pictures({ run, frame }: ViewProps): JSX.Element {
  const saveAs = async (figure: SavableFigure, { ending, write }: (typeof STILLS)[number]): Promise<void> => {
    const file = await write(await sheetOf(figure));
    save(file, `${stemOf(run)}-${figure.name}-${frame.shows ?? frame.step}.${ending}`);
  };
  return (
    <div class="pictures">
      {run.view.figures({ run, frame }).map((figure) => (
        <div key={figure.name} class="row">
          <span>{figure.label}</span>
          {STILLS.map((kind) => (
            <button
              key={kind.name}
              aria-label={`${figure.label} as ${kind.name}`}
              onClick={() => void saveAs(figure, kind).catch(report)}
            >
              {kind.name}
            </button>
          ))}
        </div>
      ))}
    </div>
  );
}

/** Returns the step on show. The network as given counts as the first step, and the answer as the last. */
function stepOnShow({ run, frame }: Shown): number {
  if (frame.shows === "network") return 0;
  return frame.shows === "answer" ? run.overview.lastStep : frame.step;
}

function StepRange({ shown, name }: { shown: Shown; name?: Keys }): JSX.Element {
  const { run, frame } = shown;
  const { lastStep } = run.overview;
  const [typed, setTyped] = useState([0, lastStep]);
  const range: [number, number] = [Math.min(...typed), Math.max(...typed)];
  const field = (label: string, end: number): JSX.Element => (
    <label class="option">
      {label}
      <input
        type="number"
        min={0}
        max={lastStep}
        defaultValue={typed[end]}
        onInput={({ currentTarget }) =>
          setTyped(typed.with(end, clamp(Math.trunc(currentTarget.valueAsNumber || 0), 0, lastStep)))
        }
        onBlur={({ currentTarget }) => {
          currentTarget.valueAsNumber = typed[end] ?? 0;
        }}
      />
    </label>
  );
  const opening = clamp(stepOnShow(shown), ...range);
  const embedded = { ...runKeys(screen.value, shown), step: String(opening), embed: "on", steps: range.join("..") };
  const iframe = (source: string): string =>
    `<iframe src="${source.replaceAll("&", "&amp;")}" title="${escaped(titleOf(run))}" width="100%" height="620" style="border: 0" loading="lazy"></iframe>`;
  return (
    <>
      <div class="row">
        <h3>A range of steps</h3>
        {field("From step", 0)}
        {field("to step", 1)}
      </div>
      <SeriesButtons run={run} range={range} hasPlot={frame.charts.length > 0} stem={stemOf(run)} />
      {name && !name.local && (
        <>
          <p class="quiet">To embed these steps in a page of yours, opening at step {opening}:</p>
          <Copyable label="Embed code" text={iframe(fullLink(embedded, name))} />
        </>
      )}
    </>
  );
}

function Exports({ shown, name }: { shown: Shown; name?: Keys }): JSX.Element {
  const { run, frame } = shown;
  const heading = frame.shows === "answer" ? run.view.answerFiguresHeading : undefined;
  const onlyFormat = run.view.onlyResultFormat?.(frame);
  const hasSteps = !run.overview.unanimated && !run.overview.awaitsSteps;
  return (
    <>
      <section>
        <h3>{heading ?? "What is on show, as a picture"}</h3>
        {activity.value === "comparing" && <p class="quiet">The link holds both runs. All else is of the first.</p>}
        <Pictures run={run} frame={frame} />
      </section>
      {run.overview.awaitsSteps && (
        <section>
          <button onClick={() => show("network")}>Record the steps, to share them too</button>
        </section>
      )}
      {hasSteps && (
        <section>
          <StepRange shown={shown} name={name} />
        </section>
      )}
      <section>
        <h3>Files</h3>
        <div class="row">
          {hasSteps && (
            <button onClick={() => void download("trace", `${stemOf(run)}-trace.json`)}>Trace as JSON</button>
          )}
          {onlyFormat ? (
            <button onClick={() => void download(onlyFormat, `${stemOf(run)}-result.json`)}>The result as JSON</button>
          ) : (
            <SaveMenu run={run} />
          )}
        </div>
        {hasSteps && <p class="quiet">A trace holds the network and every step, and opens again with Open.</p>}
      </section>
    </>
  );
}

function Sections({ shown }: { shown: Shown }): JSX.Element {
  const name = nameOf(shown.run);
  return (
    <>
      <section>
        <h3>Link</h3>
        {name ? <Link shown={shown} name={name} /> : <p class="quiet">Packing your file…</p>}
      </section>
      {/* During an exercise the run is hidden, so nothing of it is offered. */}
      {activity.value !== "practising" && <Exports shown={shown} name={name} />}
    </>
  );
}

export function ShareDialog({ onClose }: { onClose: () => void }): JSX.Element {
  useEffect(pause, []);
  // The dialog covers the page's messages, so it shows any failure that comes after it has opened.
  const [earlierFailure] = useState(failure.value);
  const { shown } = screen.value;
  const nothing = isRunBehind.value ? "This drawing can be shared once it can be solved." : "Nothing is on show yet.";
  return (
    <Dialog title="Share" onClose={onClose}>
      <div class="share">
        {shown && !isRunBehind.value ? <Sections shown={shown} /> : <p>{nothing}</p>}
        {failure.value && failure.value !== earlierFailure && (
          <p class="trouble" role="alert">
            {sentence(failure.value.message)}
          </p>
        )}
      </div>
    </Dialog>
  );
}
