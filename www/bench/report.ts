/** Takes the best of several runs, since other work on the machine only ever makes a figure worse. */

type Figures = Record<string, number>;

export interface Row {
  subject: string;
  /** Rows with one subject and several samples are reported by their median and their worst. */
  sample?: number;
  /** Figures of which less is better, and more. */
  least: Figures;
  most?: Figures;
}

function grouped(rows: Row[], key: (row: Row) => unknown): Row[][] {
  return [...new Set(rows.map(key))].map((wanted) => rows.filter((row) => key(row) === wanted));
}

function combined(all: (Figures | undefined)[], pick: (...values: number[]) => number, suffix = ""): Figures {
  const names = Object.keys(all[0] ?? {});
  return Object.fromEntries(names.map((name) => [name + suffix, pick(...all.map((one) => one?.[name] ?? NaN))]));
}

function best(runs: Row[]): Figures {
  const [most, least] = [runs.map((run) => run.most), runs.map((run) => run.least)];
  return { ...combined(most, Math.max), ...combined(least, Math.min) };
}

function median(...values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** The figures of each subject. */
export function summary(rows: Row[]): Record<string, Figures> {
  const figures = (runs: Row[]): Figures => {
    const samples = grouped(runs, ({ sample }) => sample).map(best);
    if (samples.length === 1) return best(runs);
    return { ...combined(samples, median, ", median"), ...combined(samples, Math.max, ", worst") };
  };
  return Object.fromEntries(grouped(rows, (row) => row.subject).map((runs) => [runs[0]?.subject, figures(runs)]));
}
