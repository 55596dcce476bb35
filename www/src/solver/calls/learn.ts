/** What a student asks of the run. */

import type { Exercise, History, HistoryRequest, Move, Table } from "../../../pkg/kappaflow";
import { recorded } from "./run";

export const learnCalls = {
  exercise: (moves: Move[]): Exercise => recorded().exercise(moves),
  history: (request: HistoryRequest): History => recorded().history(request),
  chartTables: (): Table[] => recorded().chartTables(),
};
