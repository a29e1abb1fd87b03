import type { Example } from '../course';
import type { CourseFolder } from '../folder';
import type { Problem } from '../problem';
import { compileProblem, isFatal, observe, quoteOutput, sameEnding, sameOutput, settingLine } from './runs';

/** Computation is charged to the virtual clock, so a run is a hair longer than its waits. */
const timeToleranceMs = 5;

export function proveExample({ program, host, pinned }: Example, folder: CourseFolder): Problem[] {
  const { usual, others } = observe(program, host);
  const errors = usual.diagnostics.filter(isFatal);
  if (errors.length > 0 && usual.outcome !== pinned.outcome) {
    return errors.map((error) => compileProblem(program.path, error));
  }

  const problems: Problem[] = [];
  const report = (setting: PropertyKey[], message: string, correction: string): void => {
    const line = settingLine(folder, pinned.path, ...setting);
    problems.push({ path: pinned.path, line, message, repair: `Repair the example, or ${correction}.` });
  };
  const compareSets = (setting: 'findings' | 'diagnostics', found: readonly string[]): void => {
    const [actual, expected] = [found, pinned[setting]].map((items) => `[${[...new Set(items)].sort().join(', ')}]`);
    if (actual === expected) return;
    report([setting], `The example's ${setting} are ${actual}, not ${expected}.`, `write "${setting}: ${actual}"`);
  };

  if (usual.outcome !== pinned.outcome) {
    const why = usual.findings.map(({ summary }) => ` ${summary}`).join('');
    const message = `The example's outcome is ${usual.outcome}, not ${pinned.outcome}.${why}`;
    report(['outcome'], message, `write "outcome: ${usual.outcome}"`);
  }
  if (!sameOutput(usual.stdout, pinned.output)) {
    report(['output'], `The example prints something else:\n${quoteOutput(usual.stdout)}`, 'pin this as its output');
  }
  compareSets(
    'findings',
    usual.findings.map(({ kind }) => kind),
  );
  compareSets(
    'diagnostics',
    usual.diagnostics.map(({ code }) => code),
  );
  if (pinned.virtualMs !== undefined && Math.abs(usual.virtualMs - pinned.virtualMs) > timeToleranceMs) {
    const took = Math.round(usual.virtualMs);
    report(['virtualMs'], `The example takes ${took} ms, not ${pinned.virtualMs}.`, `write "virtualMs: ${took}"`);
  }
  for (const { outcome, output, schedule } of others) {
    if ([pinned, ...pinned.alternatives].some((ending) => sameEnding(ending, { outcome, output }))) continue;
    const message = `On schedule ${schedule} the outcome is ${outcome}, and the example prints:\n${quoteOutput(output)}`;
    report(['alternatives'], message, 'list this outcome and output under "alternatives"');
  }
  pinned.alternatives.forEach((alternative, index) => {
    if (others.some((ending) => sameEnding(ending, alternative))) return;
    report(['alternatives', index], 'No other schedule ends in this way.', 'remove this alternative');
  });
  return problems;
}
