/** This is the only place where a photo goes into a link, and it does so only when the user asks. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { fullLink, runKeys } from "../../session/address/addressOf";
import { pack } from "../../session/address/packing";
import { screen, type Screen, type Shown } from "../../session/screen";
import { Copyable } from "./Copyable";

/** Returns a link that holds the largest copy of the photo that fits. */
async function linkOf(now: Screen, shown: Shown): Promise<string> {
  const { run } = shown;
  for await (const { source, choice } of run.view.privateCopies?.(run) ?? []) {
    const data = await pack(source);
    if (data) return fullLink(runKeys(now, { ...shown, run: { ...run, choice } }), { data });
  }
  throw new Error("the photo does not fit a link");
}

export function PrivateLink({ shown }: { shown: Shown }): JSX.Element {
  const [link, setLink] = useState<string>();
  return link ? (
    <>
      <Copyable label="Link" text={link} />
      <p class="quiet">
        A small copy of your photo is inside the link, so its outlines may differ a little. It has{" "}
        {link.length.toLocaleString("en")} characters, which some mail and chat programs cut off.
      </p>
    </>
  ) : (
    <div class="row">
      <p>Your photo stays in this browser, and is in no link.</p>
      <button onClick={() => void linkOf(screen.value, shown).then(setLink)}>Put the photo into a link</button>
    </div>
  );
}
