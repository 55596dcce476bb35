/** A photo goes into a link only here, when the user asks. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Copyable } from "./Copyable";
import { keysOf } from "../../session/address/Address";
import { pack } from "../../session/address/packing";
import { fullLink } from "../../session/address/sources";
import type { Run } from "../../session/screen";
import { encoded } from "../../base/encodeImage";

/** The widths and heights to try, until the photo fits a link. */
const LONGEST_SIDES = [640, 480, 360, 240, 120];

/** Always encoded anew, which leaves out the place and the time that a camera writes into its files. */
async function linkOf(run: Run): Promise<string> {
  const picture = await createImageBitmap(new Blob([run.source.files[0]?.contents as BlobPart]));
  for (const side of LONGEST_SIDES) {
    const scale = Math.min(1, side / Math.max(picture.width, picture.height));
    const contents = new Uint8Array(await (await encoded(picture, scale, "image/jpeg", 0.8)).arrayBuffer());
    const data = await pack({ title: run.source.title, files: [{ name: "photo.jpg", contents }] });
    const last = [picture.width, picture.height].map((length) => Math.max(1, Math.round(length * scale)) - 1);
    const scaled = (strokes?: string[]): string[] | undefined =>
      strokes?.map((stroke) =>
        stroke
          .split(",")
          .map((at, axis) => Math.min(last[axis % 2] ?? 0, Math.floor(Number(at) * scale)))
          .join(),
      );
    const choice = { ...run.choice, seed: scaled(run.overview.photo?.seed), background: scaled(run.choice.background) };
    if (data) return fullLink(keysOf({ ...run, choice }), { data });
  }
  throw new Error("the photo does not fit a link");
}

export function PhotoLink({ run }: { run: Run }): JSX.Element {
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
      <button onClick={() => void linkOf(run).then(setLink)}>Put the photo into a link</button>
    </div>
  );
}
