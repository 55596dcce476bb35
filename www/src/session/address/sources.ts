/** How an address names a network: as an example, by its packed files, or as a file that only this tab holds. */

import { signal } from "@preact/signals";
import { Refused } from "../../base/worker/refusal";
import { EXAMPLES, FIRST_EXAMPLE, questionOf } from "../examples";
import { awaited } from "../opening";
import { NO_CHOICE, sizeOf, type Question, type Source } from "../question";
import type { Run } from "../run";
import { report } from "../status";
import { Address } from "./Address";
import { damaged, FORMAT, type Keys } from "./keys";

/** The tab holds this many sources that are in no link, so that Back can return to them. */
const MOST_HELD = 8;

/** The keys that name each source in an address. They are undefined while the source is being packed. */
const names = new WeakMap<Source, Keys | undefined>();
/** This counter rises whenever a source gets its name, which makes the callers of `nameOf` run again. */
const packings = signal(0);
const held = new Map<string, Source>();

/** Keeps a source in the tab's memory, and returns the key that names it there. */
function hold(source: Source): Keys {
  const local = `${Date.now().toString(36)}-${sizeOf(source.files)}`;
  held.set(local, { ...source, isDrawing: false, sheet: undefined });
  for (const old of Array.from(held.keys()).slice(0, -MOST_HELD)) held.delete(old);
  return { local };
}

async function makeName({ source, view }: Run): Promise<void> {
  names.set(source, undefined);
  // A photo goes into a link only if the user asks for that, and so do pixels that were cut from one.
  const isPrivate = view.privateCopies !== undefined || (source.whole && !source.whole.source.example);
  const { pack } = await import("./packing");
  const data = isPrivate ? undefined : await pack(source);
  names.set(source, data ? { data } : hold(source));
  packings.value++;
}

/** Returns the key that names a run's files. There is none until they are packed, and then the caller is run again. */
export function nameOf(run: Run): Keys | undefined {
  const { source } = run;
  if (source.example) return { example: source.example };
  if (!names.has(source)) makeName(run).catch(report);
  // Reading the signal is what subscribes the caller.
  return packings.value >= 0 ? names.get(source) : undefined;
}

async function unpacked(data: string): Promise<Source> {
  const { unpack, MOST_BYTES } = await import("./packing");
  const source = await unpack(data).catch(() => {
    throw damaged("its network is cut off or altered");
  });
  if (!source) throw damaged(`it unpacks to more than ${MOST_BYTES / 1e6} MB, which no link does`);
  names.set(source, { data });
  return source;
}

/** Returns the network that an address names, with the choices that it usually opens with. */
export async function namedBy(address: Address): Promise<Question> {
  const [format, example, data, local] = ["format", "example", "data", "local"].map((key) => address.get(key));
  if (Number(format) > FORMAT)
    throw new Refused({
      message: `This link has version ${format ?? ""}, and this kappaflow reads up to ${FORMAT}`,
      hint: "A newer release made it. Reload the page while online, or open the link where it was made",
    });
  if (format !== undefined && !(Number(format) >= 1)) throw damaged(`“${format}” is no version`);
  if (data) return { source: await unpacked(data), choice: NO_CHOICE };
  if (local) {
    const source = held.get(local);
    if (!source) {
      awaited.value = {
        size: Number(local.split("-")[1]),
        choice: address.choice(NO_CHOICE),
        moment: address.moment(),
      };
      throw new Refused({
        message: "This address is of a photo, or of a file that was too large for a link",
        hint: "Open the file again, and your choices come back with it",
      });
    }
    names.set(source, { local });
    return { source, choice: NO_CHOICE };
  }
  const known = EXAMPLES.find((candidate) => candidate.example === example);
  if (!known && (address.has("format") || address.has("data")))
    throw damaged(example ? `there is no example “${example}”` : "it ends before its network");
  return questionOf(known ?? FIRST_EXAMPLE);
}
