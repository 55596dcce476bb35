/** These messages float over the main area, and tell of failures, of progress and of a new version. */

import type { Choice, Menu } from "#wasm";
import type { JSX } from "preact";
import { FilePanel, Terminals } from "../activities/reading/lazy";
import { sentence } from "../base/text/sentence";
import { IconButton } from "../base/widgets/Icon";
import { FIRST_EXAMPLE, questionOf } from "../session/examples";
import { isFile, type Question } from "../session/question";
import { activity, run } from "../session/screen";
import { ask, cancel } from "../session/solving";
import { failure, progress } from "../session/status";
import { TimeFields } from "../views/panels/chart/ChartPanel";
import { update } from "./offline";
import "./messages.css";

/** Offers the controls that can put a refusal right: another algorithm, a horizon, or the terminals. */
function Remedies({ question, menu }: { question: Question; menu: Menu }): JSX.Element {
  const retry = (changes: Partial<Choice>): Promise<boolean> =>
    ask({ ...question, choice: { ...question.choice, ...changes } });

  const isRefused = menu.algorithms.some(({ name, objection }) => name === question.choice.algorithm && objection);
  return (
    <div class="remedies">
      {isRefused &&
        menu.algorithms
          .filter(({ objection }) => !objection)
          .map(({ name, title }) => (
            <button key={name} onClick={() => void retry({ algorithm: name })}>
              {title}
            </button>
          ))}
      {(menu.lacksHorizon || question.choice.amount !== undefined) && (
        <TimeFields question={question} onChange={retry} />
      )}
      {menu.lacksTerminals && !(menu.file && isFile(question)) && (
        <Terminals
          key={question.source}
          menu={menu}
          choice={question.choice}
          onSolve={(changes) => void retry(changes)}
        />
      )}
    </div>
  );
}

export function Messages(): JSX.Element {
  // The editor marks the drawing's errors in place.
  const isInPlace = activity.value === "editing" && failure.value?.question?.source.isDrawing;
  const failed = isInPlace ? undefined : failure.value;
  const progressText = progress.value;
  const file = failed?.question?.source.example === undefined ? failed?.question?.source.title : undefined;
  const fileMenu = failed?.file ?? failed?.menu?.file;
  const isEmpty = !run.value && activity.value !== "editing";
  // For a drawing, the line number refers to a generated file that the user never sees, so it is left out.
  const line = failed?.question?.source.isDrawing ? undefined : failed?.line;
  const place = [file, line !== undefined && `line ${line}`].filter(Boolean).join(", ");
  return (
    <div class="messages">
      {failed && (
        <div
          class={`message ${failed.menu?.lacksTerminals || failed.menu?.lacksHorizon ? "asking" : "failure"}`}
          role="alert"
        >
          <div>
            <p>
              {place && <b>{place}: </b>}
              {sentence(failed.message)}
            </p>
            {failed.hint && !failed.menu?.lacksTerminals && !failed.menu?.lacksHorizon && (
              <p>{sentence(failed.hint)}</p>
            )}

            {failed.menu?.lacksHorizon && (
              <p>
                Give a horizon T
                {failed.menu.problem === "dynamic-max-flow" && ", or an amount to find the least horizon for"}.
              </p>
            )}
            {failed.question && failed.menu && <Remedies question={failed.question} menu={failed.menu} />}
            {failed.question &&
              fileMenu &&
              isFile(failed.question) &&
              (!failed.menu?.lacksHorizon || failed.menu.lacksTerminals) && (
                <FilePanel question={failed.question} file={fileMenu} menu={failed.menu} />
              )}
            {isEmpty && (
              <div class="remedies">
                <button onClick={() => void ask(questionOf(FIRST_EXAMPLE))}>Open the first example</button>
              </div>
            )}
          </div>
          {!isEmpty && <IconButton icon="close" label="Dismiss" onClick={() => (failure.value = undefined)} />}
        </div>
      )}
      {update.value && (
        <div class="message working" role="alert">
          <p>A new version of kappaflow is ready.</p>
          <button onClick={update.value}>Reload</button>
          <IconButton icon="close" label="Later" onClick={() => (update.value = undefined)} />
        </div>
      )}
      {progressText !== undefined && activity.value !== "loading" && (
        <div class="message working">
          <progress aria-label="Solving" />
          <p>Solving… {progressText}</p>
          <button onClick={cancel}>Cancel</button>
        </div>
      )}
    </div>
  );
}
