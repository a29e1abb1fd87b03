import type { CheckResult } from './exercise';

/** A check's message with each finding cut to its summary, for a view that lists the findings' steps itself. */
export function briefMessage({ message, findings }: Pick<CheckResult, 'message' | 'findings'>): string {
  return findings.reduce((text, finding) => text.replace(finding.message, () => finding.summary), message);
}
