/** What a student asks of the run. */

import type { Exercise, History, HistoryRequest, Move, Table } from "../../../pkg/kappaflow";
import { fromEither, recorded } from "./runCalls";

export const learnCalls = {
  exercise: (moves: Move[]): Promise<Exercise> => fromEither((run) => run.exercise(moves)),
  history: (request: HistoryRequest): History => recorded().history(request),
  chartTables: (): Table[] => recorded().chartTables(),
};
