import type { Severity } from '../diagnostic';

/** Both texts may hold `{0}`, `{1}`, ..., which stand for the arguments of the report. */
export interface CatalogueEntry {
  readonly severity: Severity;
  /** Roslyn's wording, so that a learner who searches for it finds the same answers. */
  readonly message: string;
  readonly explanation: string;
}

export function error(message: string, explanation: string): CatalogueEntry {
  return { severity: 'error', message, explanation };
}

export function warning(message: string, explanation: string): CatalogueEntry {
  return { severity: 'warning', message, explanation };
}

/** The same diagnostic, with an explanation that suits one particular cause. */
export function explained(entry: CatalogueEntry, explanation: string): CatalogueEntry {
  return { ...entry, explanation };
}
