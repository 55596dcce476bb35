/**
 * A form for the inputs of a schedule: the set-up times, the empty runs, a feed's day and routes, and the table of jobs
 * if it is short.
 */

import type { GivenJobs } from "#wasm";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { fieldsOf } from "../../base/widgets/form";
import type { Run } from "../../session/run";
import { ask, choose } from "../../session/solving";
import { useSettingsForm } from "../panels/useSettingsForm";
import { jobsText, withJobsText } from "./jobsText";

/** A text field that may hold a table. It is as tall as its text, up to five lines. */
function TableField({ name, text, placeholder }: { name: string; text?: string; placeholder: string }): JSX.Element {
  const rows = Math.min(5, text?.split("\n").length ?? 1);
  return <textarea name={name} rows={rows} spellcheck={false} defaultValue={text} placeholder={placeholder} />;
}

export function JobsForm({ run, given }: { run: Run; given: GivenJobs }): JSX.Element {
  const { choice } = run;
  const form = useSettingsForm(run);
  const table = useMemo(() => jobsText(run) ?? "", [run]);
  const hasPlaces = given.jobs[0]?.places !== undefined;
  const apply = (event: SubmitEvent): void => {
    const field = fieldsOf(event);
    const [setup, travel, date] = ["setup", "travel", "date"].map((name) => field(name) || undefined);
    const routes = field("routes")
      .split(",")
      .filter((route) => route.trim());
    const rules = { setup, travel, date, routes, only_listed: field("listed") !== "" };
    if (field("jobs") === table.trim()) void choose(rules);
    else void ask(withJobsText(run, field("jobs"), rules));
  };
  return (
    <form ref={form} class="jobs-form" onSubmit={apply}>
      <label>
        {hasPlaces ? "Time to turn" : "Set-up time"}, or rows of two {hasPlaces ? "trips" : "jobs"} and a time
        <TableField name="setup" text={choice.setup} placeholder="0" />
      </label>
      {choice.setup?.includes("\n") && (
        <label class="option">
          <input type="checkbox" name="listed" defaultChecked={choice.only_listed} /> Forbid the pairs that it leaves
          out
        </label>
      )}
      {given.date && (
        <div class="row">
          <label>
            Day <input type="date" name="date" defaultValue={given.date} />
          </label>
          <label>
            Routes <input type="text" name="routes" placeholder="all" defaultValue={choice.routes?.join(", ")} />
          </label>
        </div>
      )}
      {hasPlaces && (
        <label>
          Empty runs: rows of from, to, time <TableField name="travel" text={choice.travel} placeholder="none" />
        </label>
      )}
      {table && (
        <label>
          {hasPlaces ? "Jobs: name, places and times" : "Jobs: name, start, finish, amount"}{" "}
          <textarea name="jobs" rows={5} spellcheck={false} defaultValue={table} />
        </label>
      )}
      <button>Schedule</button>
    </form>
  );
}
