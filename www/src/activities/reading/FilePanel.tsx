/** This panel shows how the user's file was read, with a menu to overrule each guess. */

import type { Choice, FileMenu, Menu } from "#wasm";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../../base/widgets/Dialog";
import { Picker } from "../../base/widgets/Picker";
import { columnsSetting, keptColumns, withRole } from "../../session/columns";
import type { Question } from "../../session/question";
import { ask, chooseProblem } from "../../session/solving";
import { FirstRows } from "./FirstRows";
import { DECIMALS, ENCODINGS, RARE_ROLES, ROLES, SETTINGS } from "./roles";
import { Terminals } from "./Terminals";
import "./reading.css";

interface Props {
  question: Question;
  file: FileMenu;
  /** The menu of problems and nodes, which is missing if the file could not be read. */
  menu?: Menu;
}

const itemsOf = (titles: object): { name: string; title: string }[] =>
  Object.entries(titles).map(([name, title]) => ({ name, title: String(title) }));

function reread({ source, choice }: Question, changes: Partial<Choice>): void {
  void ask({ source, choice: { ...choice, ...changes } });
}

/** Draws a menu for each of `roles`, which chooses the column that has that role. */
function RoleMenus({ question, file: { inspection }, roles }: Props & { roles: string[] }): JSX.Element {
  const { choice } = question;
  const items = [
    { name: "", title: "none" },
    ...inspection.columns.map(({ name }, index) => ({
      name,
      title: name === `${index + 1}` ? `column ${name}` : name,
    })),
  ];
  const columnOf = (role: string): string | undefined =>
    inspection.columns.find(({ roles }) => roles.includes(role))?.name;
  const assign = (role: string, name: string): void => {
    if (role === "flow" && name === columnOf("capacity")) {
      // One column can hold both only as labels such as 3/5.
      const columns = keptColumns(choice, (key) => key !== "flow");
      reread(question, { columns: withRole({ columns }, "slash", "flow") });
    } else {
      reread(question, { columns: withRole(choice, role, name), ...(role === "capacity" && { capacity: undefined }) });
    }
  };
  return (
    <>
      {roles.map((role) => (
        <Picker
          key={role}
          label={ROLES[role] ?? role}
          items={items}
          value={columnOf(role) ?? ""}
          onPick={(name) => assign(role, name)}
        />
      ))}
    </>
  );
}

/**
 * Draws the menus for the sheet, the encoding and rare settings. A rare setting has a menu once it is set or a reader's note
 * names it.
 */
function SettingMenus({ question, file: { inspection } }: Props): JSX.Element {
  const { choice } = question;
  const { encoding } = inspection;
  const notes = [...inspection.warnings, inspection.error].join();
  const set = (key: string, value: string): void => reread(question, { columns: withRole(choice, key, value) });
  const valueInUse = (key: string, values: object): string | undefined => {
    const chosen = columnsSetting(choice, key);
    if (chosen !== undefined) return chosen;
    if (!notes.includes(` ${key}=`)) return undefined;
    // A note names the value that the reader did not take, so the other value is in use.
    return Object.keys(values).find((value) => !notes.includes(`${key}=${value}`));
  };
  return (
    <>
      {inspection.sheets.length > 1 && (
        <Picker
          label="Sheet"
          items={inspection.sheets.map((name) => ({ name, title: name }))}
          value={inspection.sheet ?? ""}
          onPick={(sheet) => void ask({ source: question.source, choice: { columns: withRole({}, "sheet", sheet) } })}
        />
      )}
      {encoding && !encoding.startsWith("UTF") && (
        <Picker
          label="Encoding"
          items={itemsOf({ ...ENCODINGS, ...(!(encoding in ENCODINGS) && { [encoding]: encoding }) })}
          value={encoding}
          onPick={(picked) => set("encoding", picked)}
        />
      )}
      {SETTINGS.map(({ key, label, values }) => {
        const value = valueInUse(key, values);
        return (
          value && (
            <Picker
              key={key}
              label={label}
              items={itemsOf(values)}
              value={value}
              onPick={(picked) => set(key, picked)}
            />
          )
        );
      })}
      {(notes.includes("`decimal`") || choice.decimal) && (
        <Picker
          label="Numbers"
          items={itemsOf({ ...(!choice.decimal && { "": "…" }), ...DECIMALS })}
          value={choice.decimal ?? ""}
          onPick={(decimal) => reread(question, { decimal: decimal === "comma" ? "comma" : "point" })}
        />
      )}
    </>
  );
}

function FormatMenu({ question: { source, choice }, file: { inspection, formats } }: Props): JSX.Element {
  const columns = keptColumns(choice, (key) => key === "sheet" || key === "encoding");
  return (
    <Picker
      label="Format"
      items={inspection.file_format ? formats : [{ name: "", title: "unknown" }, ...formats]}
      value={inspection.file_format}
      onPick={(format) => void ask({ source, choice: { format, columns } })}
    />
  );
}

interface PanelProps extends Props {
  /** Whether the panel stands beside an answer, rather than in the message of a refusal. */
  isSolved?: boolean;
  /** Whether the panel has menus for the source and the sink. */
  hasTerminals?: boolean;
}

export function FilePanel({ isSolved, hasTerminals = true, ...props }: PanelProps): JSX.Element {
  const { question, menu, file } = props;
  const { inspection } = file;
  const [showsRows, setShowsRows] = useState(false);
  const isUsed = (role: string): boolean => inspection.columns.some(({ roles }) => roles.includes(role));
  /** Whether a role has its menu in the panel itself, rather than in the dialog. */
  const isInPanel = (role: string): boolean => {
    if (RARE_ROLES.includes(role)) return isUsed(role) || columnsSetting(question.choice, role) !== undefined;
    return !isSolved || inspection.holds === "jobs" || (role !== "from" && role !== "to");
  };
  const skipped = inspection.skipped.length > 0 ? "some lines skipped" : "no line skipped";
  return (
    <section class={isSolved ? "card file" : "file"} aria-label="How the file was read">
      {isSolved && (
        <div class="about">
          <h2>{question.source.title}</h2>
          <p class="quiet">
            {inspection.contents}, {skipped}
          </p>
        </div>
      )}
      <div class="menus">
        {isSolved && inspection.holds === "network" && menu && (
          <Picker
            label="Question"
            items={menu.problems.filter(({ objection }) => !objection)}
            value={menu.problem}
            onPick={(problem) => void chooseProblem(problem)}
          />
        )}
        {menu?.terminals && hasTerminals && (
          <Terminals
            key={menu.terminals.join(" to ")}
            menu={menu}
            choice={question.choice}
            onSolve={(ends) => reread(question, ends)}
          />
        )}
        <RoleMenus {...props} roles={inspection.roles.filter(isInPanel)} />
        {inspection.directed !== undefined && (
          <Picker
            label="Arcs"
            items={itemsOf({ directed: "directed", undirected: "undirected" })}
            value={inspection.directed ? "directed" : "undirected"}
            onPick={(way) => reread(question, { directed: way === "directed", undirected: way === "undirected" })}
          />
        )}
        <SettingMenus {...props} />
        {!isSolved && <FormatMenu {...props} />}
        {isSolved && <button onClick={() => setShowsRows(true)}>See the file as it was read</button>}
      </div>
      {!isSolved && <FirstRows inspection={inspection} />}
      {showsRows && (
        <Dialog title="The file as it was read" onClose={() => setShowsRows(false)}>
          <div class="menus">
            <FormatMenu {...props} />
            <RoleMenus {...props} roles={inspection.roles.filter((role) => !isInPanel(role))} />
          </div>
          <FirstRows inspection={inspection} />
        </Dialog>
      )}
    </section>
  );
}
