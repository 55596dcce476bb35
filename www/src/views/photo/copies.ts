/** Small copies of the user's photo, one of which may fit into a link. */

import type { PhotoShape } from "#wasm";
import { encoded } from "../../base/encodeImage";
import type { Question } from "../../session/question";
import { coordinatesOf, withCoordinates } from "./marks";

/** The lengths to try for the photo's longer side, in pixels. */
const LONGEST_SIDES = [640, 480, 360, 240, 120];

/** Every copy is encoded anew, which leaves out the place and the time that a camera writes into its files. */
export async function* smallCopies({ source, choice }: Question, photo: PhotoShape): AsyncIterable<Question> {
  const picture = await createImageBitmap(new Blob([source.files[0]?.contents as BlobPart]));
  for (const side of LONGEST_SIDES) {
    const scale = Math.min(1, side / Math.max(picture.width, picture.height));
    const contents = new Uint8Array(await (await encoded(picture, scale, "image/jpeg", 0.8)).arrayBuffer());
    const last = [picture.width, picture.height].map((length) => Math.max(1, Math.round(length * scale)) - 1);
    const scaled = (strokes?: string[]): string[] | undefined =>
      strokes?.map((stroke) =>
        withCoordinates(
          stroke,
          coordinatesOf(stroke).map((at, axis) => Math.min(last[axis % 2] ?? 0, Math.floor(at * scale))),
        ),
      );
    yield {
      source: { title: source.title, files: [{ name: "photo.jpg", contents }] },
      choice: { ...choice, seed: scaled(photo.seed), background: scaled(choice.background) },
    };
  }
}
