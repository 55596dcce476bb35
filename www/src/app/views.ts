/** The table of views. Each kind that Rust can send has one row, and the code of all but the diagram is fetched on demand. */

import type { ViewTable } from "../session/openRun";
import * as diagram from "../views/diagram";

export const VIEWS: ViewTable = {
  diagram: () => Promise.resolve(diagram),
  map: () => import("../views/map"),
  photo: () => import("../views/photo"),
  "cut-tree": () => import("../views/cut-tree"),
  sharing: () => import("../views/sharing"),
  schedule: () => import("../views/schedule"),
  taxonomy: () => import("../views/taxonomy"),
};
