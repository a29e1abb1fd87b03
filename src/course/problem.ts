/** An author's mistake: where it is, what is wrong, and how to repair it. */
export interface Problem {
  /** Relative to the course folder. */
  readonly path: string;
  readonly line: number;
  readonly message: string;
  readonly repair: string;
}

export function formatProblem({ path, line, message, repair }: Problem, folder = ''): string {
  const place = folder === '' ? path : `${folder.replace(/[\\/]+$/, '')}/${path}`;
  return `${place}:${line}: ${`${message}\n${repair}`.replaceAll('\n', '\n  ')}`;
}

/** A course that cannot be used until its author repairs it. */
export class CourseError extends Error {
  constructor(
    readonly folder: string,
    readonly problems: readonly Problem[],
  ) {
    super(problems.map((problem) => formatProblem(problem, folder)).join('\n'));
    this.name = 'CourseError';
  }
}
