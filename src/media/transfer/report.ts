/** A file that did not make it. The run goes on without it. */
export interface Problem {
  path: string;
  code: string;
  reason: string;
}

/** How a long run tells what happens while it happens, so that nothing piles up in memory. */
export interface Report {
  begin(total: number): void;
  advance(): void;
  problem(problem: Problem): void;
  stop: AbortSignal;
}

/** Thrown for a fault of one file. Any other error ends the run. */
export class FileProblem extends Error {
  constructor(
    readonly code: string,
    reason: string,
  ) {
    super(reason);
  }
}
