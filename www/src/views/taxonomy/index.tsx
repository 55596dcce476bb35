/** The view of a taxonomy: a tree of concepts, which is the answer by itself and stands beside the network in the steps. */

import type { ComponentChildren } from "preact";
import type { ViewContext, ViewData } from "../../session/openRun";
import type { View, ViewProps } from "../../session/run";
import { applicationView } from "../panels/applicationView";
import { LARGE_ANSWER } from "../panels/LargeAnswer";
import { Taxonomy, TAXONOMY_FORMATS } from "./Taxonomy";
import { TaxonomyAnswer } from "./TaxonomyAnswer";

export default async function taxonomyView(given: ViewData["taxonomy"], { networkView }: ViewContext): Promise<View> {
  const beside = ({ run, frame: { answer, lambda } }: ViewProps): ComponentChildren =>
    answer?.kind === "taxonomy" && (
      <Taxonomy run={run} given={given} groups={answer.groups} lambda={lambda?.shown ?? ""} />
    );
  return {
    ...applicationView(await networkView(), beside, TAXONOMY_FORMATS),
    answer: { layout: LARGE_ANSWER, render: (props) => <TaxonomyAnswer {...props} given={given} /> },
    answerFiguresHeading: "The network behind the tree, as a picture",
  };
}
