/** The view of flow sharing: each source's share beside the network. */

export default async function sharingView(given: ViewData["sharing"], { networkView }: ViewContext): Promise<View> {
  return applicationView(
    await networkView(),
    ({ frame: { answer, lambda } }) =>
      answer?.kind === "sharing" && <Shares given={given} bars={answer.bars} lambda={lambda?.shown ?? ""} />,
  );
}
