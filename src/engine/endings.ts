/** Collects the distinct ways in which a program's explored runs end. */
import { Likeness, type Run, shorten, type Visitor, withoutTrace } from '../explorer';
import { findingsOf } from '../findings';
import type { Finding } from '../findings/finding';
import type { Subject } from '../runtime/execute';
import type { ExploredOutcome } from './results';

/** For shortening all the failing schedules of one exploration, and the most that one of them may take of it. */
const shorteningSteps = { all: 12_000_000, each: 3_000_000 } as const;

interface Ending {
  readonly run: Run;
  readonly findings: readonly Finding[];
  readonly weight: number;
}

/** Keeps for each outcome and output the run that showed the most wrong. */
export class Endings {
  private readonly endings = new Map<string, Ending>();
  private readonly likenesses = new Map<string, Likeness>();

  constructor(
    private readonly subject: Subject,
    private readonly learnerFiles: readonly string[],
  ) {}

  readonly visit: Visitor = (run) => {
    const key = keyOf(run);
    const known = this.endings.get(key);
    const likeness = this.likenesses.get(key) ?? new Likeness();
    if (!known) this.likenesses.set(key, likeness);
    if (!likeness.isNew(run.trace)) return 'continue';
    const ending = this.endingOf(run);
    if (!known || ending.weight > known.weight) this.endings.set(key, ending);
    return 'continue';
  };

  shortened(): ExploredOutcome[] {
    let stepsLeft: number = shorteningSteps.all;
    return [...this.endings].map(([key, ending]) => {
      const isAsBad = (run: Run): boolean => keyOf(run) === key && this.endingOf(run).weight >= ending.weight;
      const { run, steps } = shorten(this.subject, ending.run, isAsBad, Math.min(stepsLeft, shorteningSteps.each));
      stepsLeft -= steps;
      const { findings } = run === ending.run ? ending : this.endingOf(run);
      return { outcome: run.outcome, stdout: run.stdout, schedule: run.schedule, findings };
    });
  }

  private endingOf(run: Run): Ending {
    const findings = findingsOf(run.trace, this.learnerFiles);
    return { run: withoutTrace(run), findings, weight: weightOf(findings) };
  }
}

function keyOf({ outcome, stdout }: Run): string {
  return `${outcome} ${stdout}`;
}

/** A data race outweighs the rest, since nothing else in a result would hint at it. */
function weightOf(findings: readonly Finding[]): number {
  const kinds = new Set(findings.map(({ kind }) => kind));
  return kinds.size + (kinds.has('data-race') ? 100 : 0);
}
