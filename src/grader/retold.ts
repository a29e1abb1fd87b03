import type { Finding } from '../findings/finding';
import type { CheckResult } from './exercise';

/**
 * A failed check, for a view that shows all of `checks` and lists the findings' steps itself. In the message each
 * finding is cut to its summary. One that an earlier check had is only referred to, in the words that `again` gives.
 */
export function retold(
  check: CheckResult,
  checks: readonly CheckResult[],
  again: (earlierGoal: string) => string,
): { message: string; untold: Finding[] } {
  const earlier = checks.slice(0, checks.indexOf(check));
  const untold: Finding[] = [];
  const mentions = new Set<string>();
  let { message } = check;
  for (const finding of check.findings) {
    const teller = earlier.find(({ findings }) => findings.some((other) => other.message === finding.message));
    if (!teller) untold.push(finding);
    const brief = teller ? again(teller.name) : finding.summary;
    const isRepeat = teller && mentions.has(brief);
    message = isRepeat ? message.replace(`\n${finding.message}`, '') : message.replace(finding.message, () => brief);
    mentions.add(brief);
  }
  return { message, untold };
}
