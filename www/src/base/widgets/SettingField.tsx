import type { InputHTMLAttributes, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

type Attributes = Pick<
  InputHTMLAttributes,
  "class" | "size" | "min" | "max" | "required" | "placeholder" | "inputMode"
>;

interface Props extends Attributes {
  type: "text" | "number";
  label?: string;
  /** The setting that is in force. */
  value: string | number | undefined;
  /** Tries a new setting, and resolves once it has been taken or refused. */
  onCommit: (text: string) => Promise<unknown>;
}

/** A field that shows the setting in force, except while the user types another and while that is being tried. */
export function SettingField({ type, label, value = "", onCommit, ...attributes }: Props): JSX.Element {
  const [typed, setTyped] = useState<string>();
  useEffect(() => setTyped(undefined), [value]);
  const commit = async (input: HTMLInputElement): Promise<void> => {
    const text = input.value;
    if (!input.reportValidity()) return;
    await onCommit(text.trim());
    // The user may have begun to type again meanwhile.
    setTyped((now) => (now === text ? undefined : now));
  };
  return (
    <input
      {...attributes}
      {...(type === "number" ? { type: "number" } : { type: "text" })}
      aria-label={label}
      value={typed ?? value}
      onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      onChange={({ currentTarget }) => void commit(currentTarget)}
      onBlur={({ currentTarget }) => {
        if (!currentTarget.validity.valid) setTyped(undefined);
      }}
    />
  );
}
