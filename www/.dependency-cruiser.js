/** The layers of src/, and the direction in which they may import each other. `cargo xtask lint` checks this. */

/** Each layer may import only those before it. */
const LAYERS = ["base", "session", "views", "activities", "app"];

const layerRules = LAYERS.slice(0, -1).map((layer, place) => ({
  name: `${layer}-imports-a-later-layer`,
  from: { path: `^src/${layer}/` },
  to: { path: `^src/(${LAYERS.slice(place + 1).join("|")})/` },
}));

const rules = [
  ...layerRules,
  { name: "file-outside-the-layers", from: { pathNot: `^src/(${LAYERS.join("|")})/` }, to: {} },
  { name: "circle-of-files", from: {}, to: { circular: true } },
  {
    name: "circle-of-folders",
    scope: "folder",
    from: { path: "^src/(base|views|activities)/[^/]+$" },
    to: { circular: true },
  },
  {
    name: "view-imports-another-view",
    comment: "A view builds on views/panels, and gets the view of its network from its context.",
    from: { path: "^src/views/([^/]+)/" },
    to: { path: "^src/views/", pathNot: "^src/views/($1|panels)/" },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  options: { includeOnly: "^src/", tsPreCompilationDeps: true, tsConfig: { fileName: "tsconfig.json" } },
};
