import type { SourceFile } from '../../compiler/source';
import type { Library } from '../../compiler/symbols/library-type';
import { isRunaway, maxRunaways, runSchedule } from '../../explorer';
import type { Finding } from '../../findings/finding';
import { type HostName, hostNames } from '../../runtime/hosts/host-name';
import type { Outcome } from '../../runtime/outcome';
import { prepare } from '../programs';
import type { RunOptions, RunResult } from '../results';
import { notRun, toRunResult } from '../run-result';
import { type Excerpt, excerptsOf } from './excerpts';

export interface HostRun {
  readonly host: HostName;
  /** What repeats it. */
  readonly options: RunOptions;
  readonly virtualMs: number;
}

/** The hosts on which a program has the same outcome, output and kinds of finding. */
export interface HostGroup {
  readonly runs: readonly HostRun[];
  readonly outcome: Outcome;
  readonly output: Excerpt;
  /** Those of the first host. */
  readonly findings: readonly Finding[];
}

/**
 * Runs each host's usual schedule. Clicks and requests are left out, because no two kinds of host share them. Once the
 * program has run away on `maxRunaways` hosts, the others are not tried.
 */
export function compareHosts(
  library: Library,
  files: readonly SourceFile[],
  { cores, stdin }: RunOptions,
): HostGroup[] {
  const groups = new Map<string, { readonly result: RunResult; readonly runs: HostRun[] }>();
  const { subject, diagnostics } = prepare(library, files, { cores, stdin });
  let runaways = 0;
  const runOn = (host: HostName): RunResult => {
    if (!subject) return notRun(diagnostics);
    const run = runSchedule({ ...subject, host });
    if (isRunaway(run)) runaways++;
    return toRunResult(run, diagnostics, files);
  };
  for (const host of hostNames) {
    if (runaways >= maxRunaways) break;
    const options = { host, cores, stdin };
    const result = runOn(host);
    const kinds = [...new Set(result.findings.map(({ kind }) => kind))].sort();
    const key = JSON.stringify([result.outcome, result.stdout, kinds]);
    const group = groups.get(key) ?? { result, runs: [] };
    group.runs.push({ host, options, virtualMs: result.virtualMs });
    groups.set(key, group);
  }
  const outputs = excerptsOf([...groups.values()].map(({ result }) => result.stdout));
  return [...groups.values()].map(({ runs, result: { outcome, findings } }, index) => ({
    runs,
    outcome,
    output: outputs[index],
    findings,
  }));
}
