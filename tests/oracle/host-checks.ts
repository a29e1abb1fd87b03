/** Holds the programs that need a host against real .NET: recordings in hosts/, and `// expect:` lines in schedules/. */
import {
  dependsOnSchedule,
  headerLines,
  type Program,
  type Recording,
  readRecording,
  type Setting,
  writeRecording,
} from './corpus';
import { formatDiagnostic, recordingDifferences } from './differences';
import type { Compiled } from './dotnet';
import { compileHosted, type Loop, loopsFor, needsPackages, runHosted } from './hosted';
import type { Sdk } from './sdk';
import { type Case, tryCases } from './trials';
import { buildTwins, type Twins } from './twins';

export interface Expectation extends Setting {
  readonly outcomes: readonly string[];
  readonly prints?: readonly string[];
}

export interface HostOptions {
  readonly record: boolean;
  /** For each `// expect:` line on each loop. */
  readonly repeatForMs: number;
  /** The racy programs run on Avalonia too, which is slow to start. */
  readonly isLong: boolean;
}

export interface HostReport {
  /** By program. */
  readonly failures: ReadonlyMap<string, string>;
  readonly skipped: number;
  readonly notes: readonly string[];
}

const TIMEOUT_MS = 60_000;
/** Where a hang is expected, mistaking a slow run for one does no harm, so the wait can be short. */
const HANG_MS = 300;

/** Why a run on real .NET contradicts what exploring finds, if it does. */
export function contradiction(
  { outcomes, prints }: Expectation,
  { outcome, stdout, exception }: Recording,
): string | undefined {
  const names = outcome === 'timeout' ? ['deadlock', 'limit'] : [outcome];
  if (!names.some((name) => outcomes.includes(name))) {
    return `the outcome ${outcome}${exception ? ` (${exception.type}: ${exception.message})` : ''} is not among those expected`;
  }
  if (outcome !== 'completed' || !prints || prints.includes(stdout.trim())) return undefined;
  return `printed ${JSON.stringify(stdout.trim())}, which is not among the expected prints`;
}

function differenceOf(expected: Recording, actual: Recording): string | undefined {
  const [wanted, got] = [expected, actual].map(({ logged = [] }) => JSON.stringify(logged));
  return (
    recordingDifferences(expected, actual)[0] ?? (wanted === got ? undefined : `logged: expected ${wanted}, got ${got}`)
  );
}

function placeOf({ host }: Setting, loop: Loop): string {
  return loop === 'avalonia' ? `${host} on Avalonia` : host;
}

class HostChecks {
  runs = 0;
  /** For each `// expect:` line, the expected endings that real .NET has shown. */
  readonly endings = new Map<Expectation, Set<string>>();

  constructor(
    private readonly sdk: Sdk,
    private readonly twins: Twins,
    private readonly options: HostOptions,
  ) {}

  casesOf(compiled: Compiled): Case[] {
    const { program, diagnostics } = compiled;
    const { name, setting } = program;
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error) return [{ name, check: async () => formatDiagnostic(error) }];
    if (setting) return [{ name, check: () => this.checkRecording(compiled, setting) }];
    const expectations = headerLines<Expectation>(program, 'expect');
    if (expectations.length === 0) return [{ name, check: async () => 'has no `// expect:` line' }];
    return expectations.flatMap((expected) =>
      loopsFor(this.options.isLong ? expected : { ...expected, avalonia: false }, this.twins).map((loop) => ({
        name,
        check: () => this.checkExpectation(compiled, expected, loop),
      })),
    );
  }

  private async checkRecording(compiled: Compiled, setting: Setting): Promise<string | undefined> {
    const { sdk, twins, options } = this;
    const runOn = async (loop: Loop): Promise<Recording> =>
      (await runHosted(sdk, twins, compiled, { setting, loop, timeoutMs: TIMEOUT_MS, repeatForMs: 0 }))[0];
    const recording = options.record ? await runOn('reference') : readRecording(compiled.program);
    if (!recording) return 'has no recording; make one with --record';
    if (recording.outcome === 'timeout') return 'not recorded: it did not end';
    for (const loop of loopsFor(setting, twins)) {
      const difference = differenceOf(recording, await runOn(loop));
      if (difference)
        return `${options.record ? 'not recorded: a second run differs ' : ''}under ${placeOf(setting, loop)}: ${difference}`;
    }
    if (options.record) writeRecording(compiled.program, recording);
    return undefined;
  }

  private async checkExpectation(compiled: Compiled, expected: Expectation, loop: Loop): Promise<string | undefined> {
    const mayHang = expected.outcomes.includes('deadlock') || expected.outcomes.includes('limit');
    const trial = {
      setting: expected,
      loop,
      timeoutMs: mayHang ? HANG_MS : TIMEOUT_MS,
      repeatForMs: this.options.repeatForMs,
    };
    const runs = await runHosted(this.sdk, this.twins, compiled, trial);
    this.runs += runs.length;
    const seen = this.endings.get(expected) ?? new Set();
    this.endings.set(expected, seen);
    const wrong = runs.flatMap((run) => {
      const problem = contradiction(expected, run);
      if (!problem)
        seen.add(run.outcome === 'completed' && expected.prints ? `prints ${run.stdout.trim()}` : run.outcome);
      return problem ?? [];
    });
    return wrong[0] && `under ${placeOf(expected, loop)}, in ${wrong.length} of ${runs.length} runs: ${wrong[0]}`;
  }

  summary(): string {
    const count = ({ outcomes, prints }: Expectation): number =>
      outcomes.length + Math.max(0, (prints?.length ?? 0) - 1);
    const expected = [...this.endings.keys()].reduce((sum, expectation) => sum + count(expectation), 0);
    const shown = [...this.endings.values()].reduce((sum, { size }) => sum + size, 0);
    return `In ${this.runs} runs of ${this.endings.size} expectations, .NET showed ${shown} of the ${expected} endings that exploring finds.`;
  }
}

export async function checkHosted(sdk: Sdk, programs: readonly Program[], options: HostOptions): Promise<HostReport> {
  const twins = await buildTwins(sdk);
  const { packages } = twins;
  const runnable = programs.filter((program) => 'assemblies' in packages || !needsPackages(program));
  const skipped = programs.length - runnable.length;
  const notes =
    'problem' in packages
      ? [
          `No packages (${packages.problem}), so nothing ran on Avalonia, and ${skipped} programs that need Entity Framework Core were skipped.`,
        ]
      : [];
  const checks = new HostChecks(sdk, twins, options);
  const cases = (await compileHosted(sdk, twins, runnable)).flatMap((compiled) => checks.casesOf(compiled));
  const { failures, notes: retried } = await tryCases(cases);
  notes.push(...retried);
  if (runnable.some(dependsOnSchedule)) notes.push(checks.summary());
  return { failures, skipped, notes };
}
