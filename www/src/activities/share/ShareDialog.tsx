/** Every way of taking a run elsewhere. */

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Frame } from "../../../pkg/kappaflow";
import { FIRST_EXAMPLE } from "../../session/examples";
import { clamp } from "../../base/geometry/point";
import { activity } from "../../session/status";
import { pause, show } from "../../session/playback";
import { download, save, stemOf } from "../../session/saving";
import { failure, frame, isRunBehind, report, run, type Run } from "../../session/screen";
import { Dialog } from "../../base/widgets/Dialog";
import { sentence } from "../../base/text/sentence";
import { SaveMenu } from "./SaveMenu";
import { Copyable } from "./Copyable";
import { escaped } from "../../base/figure/toSvg";
import { PhotoLink } from "./PrivateLink";
import { keysOf, type Keys } from "../../session/address/Address";
import { titleOf } from "./series";
import { SeriesButtons } from "./SeriesButtons";
import "./share.css";
import { fullLink, nameOf } from "../../session/address/sources";
import { still, STILLS, type Subject } from "./stills";

/** Some mail and chat programs cut off longer links. */
const SAFE_LINK_LENGTH = 2000;

function Link({ run, name }: { run: Run; name: Keys }): JSX.Element {
  const { practise, seed } = activity.value;
  // The run behind a seeded exercise is no part of it, and may be of a private file.
  if (practise && seed)
    return (
      <>
        <Copyable label="Link" text={fullLink({ practise, seed }, { example: FIRST_EXAMPLE.example })} />
        <p class="quiet">It opens this exercise from its start.</p>
      </>
    );
  if (name.local && run.overview.photo) return <PhotoLink run={run} />;
  if (name.local && run.source.whole)
    return <p>These pixels are from your photo, so they go into no link. Save their network below.</p>;
  if (name.local)
    return <p>This file is too large for a link or an embedded page. Send the file itself, or its trace.</p>;
  const link = fullLink({ ...keysOf(run), ...activity.value }, name);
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

function Pictures({ run, frame }: { run: Run; frame: Frame }): JSX.Element {
  const { given, shapes, map } = run.overview;
  const isSchedule = given?.kind === "jobs" && frame.shows === "answer";
  const subjects: [Subject, string, boolean][] = [
    ["network", "Network", !isSchedule && (shapes.length > 0 || map !== undefined)],
    ["schedule", "Schedule", given?.kind === "jobs"],
    ["fleet", "Fleet", isSchedule && given.hasOneTurn],
    [
      "plot",
      "Plot",
      frame.charts.length > 0 && !(isSchedule && given.areUnits && frame.lambda?.exact === given.lambda),
    ],
  ];
  return (
    <div class="pictures">
      {subjects.map(
        ([subject, label, exists]) =>
          exists && (
            <div key={subject} class="row">
              <span>{label}</span>
              {STILLS.map(({ name, ending, write }) => (
                <button
                  key={name}
                  aria-label={`${label} as ${name}`}
                  onClick={() =>
                    void still(subject, run, frame)
                      .then(async (sheet) => write(sheet))
                      .then((file) => save(file, `${stemOf(run)}-${subject}-${frame.shows ?? frame.step}.${ending}`))
                      .catch(report)
                  }
                >
                  {name}
                </button>
              ))}
            </div>
          ),
      )}
    </div>
  );
}

function Steps({ run, frame, name }: { run: Run; frame: Frame; name?: Keys }): JSX.Element {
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
        onBlur={({ currentTarget }) => (currentTarget.valueAsNumber = typed[end] ?? 0)}
      />
    </label>
  );
  const embedded = { ...keysOf(run), step: String(range[0]), embed: "on", steps: range.join("..") };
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
          <p class="quiet">To embed these steps in a page of yours:</p>
          <Copyable label="Embed code" text={iframe(fullLink(embedded, name))} />
        </>
      )}
    </>
  );
}

function Exports({ run, frame, name }: { run: Run; frame: Frame; name?: Keys }): JSX.Element {
  const isBehind = run.overview.given?.kind === "taxonomy" && frame.shows === "answer";
  const hasSteps = !run.overview.unanimated && !run.overview.awaitsSteps;
  return (
    <>
      <section>
        <h3>{isBehind ? "The network behind the tree, as a picture" : "What is on show, as a picture"}</h3>
        {activity.value.compare && <p class="quiet">The link holds both runs. All else is of the first.</p>}
        <Pictures run={run} frame={frame} />
      </section>
      {run.overview.awaitsSteps && (
        <section>
          <button onClick={() => show("network")}>Record the steps, to share them too</button>
        </section>
      )}
      {hasSteps && (
        <section>
          <Steps run={run} frame={frame} name={name} />
        </section>
      )}
      <section>
        <h3>Files</h3>
        <div class="row">
          {hasSteps && (
            <button onClick={() => void download("trace", `${stemOf(run)}-trace.json`)}>Trace as JSON</button>
          )}
          {run.overview.photo ? (
            <button
              onClick={() => void download(`outline ${frame.lambda?.exact ?? "0"}`, `${stemOf(run)}-result.json`)}
            >
              The result as JSON
            </button>
          ) : (
            <SaveMenu run={run} />
          )}
        </div>
        {hasSteps && <p class="quiet">A trace holds the network and every step, and opens again with Open.</p>}
      </section>
    </>
  );
}

function Ways({ run, frame }: { run: Run; frame: Frame }): JSX.Element {
  const name = nameOf(run.source);

  return (
    <>
      <section>
        <h3>Link</h3>
        {name ? <Link run={run} name={name} /> : <p class="quiet">Packing your file…</p>}
      </section>
      {/* The run lies hidden behind an exercise. */}
      {!activity.value.practise && <Exports run={run} frame={frame} name={name} />}
    </>
  );
}

export function ShareDialog({ onClose }: { onClose: () => void }): JSX.Element {
  useEffect(pause, []);
  // The page's own messages lie under the dialog.
  const [earlier] = useState(failure.value);
  return (
    <Dialog title="Share" onClose={onClose}>
      <div class="share">
        {run.value && frame.value && !isRunBehind.value ? (
          <Ways run={run.value} frame={frame.value} />
        ) : (
          <p>Nothing is on show yet.</p>
        )}
        {failure.value && failure.value !== earlier && (
          <p class="trouble" role="alert">
            {sentence(failure.value.message)}
          </p>
        )}
      </div>
    </Dialog>
  );
}
