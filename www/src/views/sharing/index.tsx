/** The view of flow sharing: each source's share beside the network. */

import type { ViewContext, ViewData } from "../../session/openRun";
import type { View } from "../../session/run";
import { applicationView } from "../panels/applicationView";
import { Shares } from "./Shares";

export default async function sharingView(given: ViewData["sharing"], { networkView }: ViewContext): Promise<View> {
  return applicationView(
    await networkView(),
    ({ frame: { answer, lambda } }) =>
      answer?.kind === "sharing" && <Shares given={given} shares={answer} lambda={lambda?.shown ?? ""} />,
  );
}
