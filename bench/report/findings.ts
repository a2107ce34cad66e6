/** One figure, measured several times. */
export interface Series {
  who: string;
  unit: string;
  samples: number[];
  /** Milliseconds an operation: server and database together, and the database's share. */
  cpu?: { total: number[]; database: number[] };
}

export interface Verdict {
  target: string;
  measured: string;
  /** Null when the peer to compare with was not run. */
  met: boolean | null;
}

export interface Finding {
  work: string;
  series: Series[];
  verdicts: Verdict[];
  notes?: string[];
}

export function median(samples: number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

/** Three significant digits, or all of a larger whole number. */
export function figure(value: number): string {
  return value.toLocaleString("en-US", value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

export function atMost(target: string, value: number, limit: number, unit = "x"): Verdict {
  return { target, measured: figure(value) + unit, met: value <= limit };
}

/** Holds our median rate against the highest of the rivals'. */
export function ahead(target: string, factor: number, [ours, ...rivals]: Series[]): Verdict {
  const best = rivals.toSorted((a, b) => median(b.samples) - median(a.samples))[0];
  if (!ours || !best) return { target, measured: "", met: null };
  const ratio = median(ours.samples) / median(best.samples);
  return { target, measured: `${figure(ratio)}x ${best.who}`, met: ratio >= factor };
}

/** Holds our median cost against the lowest of the rivals'. */
export function below(target: string, [ours, ...rivals]: Series[]): Verdict {
  const best = rivals.toSorted((a, b) => median(a.samples) - median(b.samples))[0];
  if (!ours || !best) return { target, measured: "", met: null };
  const ratio = median(ours.samples) / median(best.samples);
  return { target, measured: `${figure(ratio)}x ${best.who}`, met: ratio < 1 };
}

export function megabytes(who: string, bytes: number[]): Series {
  return { who, unit: "MB", samples: bytes.map((each) => each / 2 ** 20) };
}
