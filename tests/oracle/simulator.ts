import { run } from '../engine';
import type { Program, Recording } from './corpus';
import { refusalDifferences, simulatorDifferences } from './differences';

export interface Comparison {
  readonly verdict: 'match' | 'unsupported' | 'wrong' | 'engine fault';
  /** The most telling difference comes first. */
  readonly details: readonly string[];
}

/** Runs a program on the simulator and holds the result against what real .NET did. */
export function compareWithSimulator(program: Program, expected: Recording): Comparison {
  try {
    const result = run(program.files, { ...program.setting, stdin: program.stdin });
    const refusal = /^\/\/ refused: (.+)/.exec(program.files[0].text)?.[1];
    const details = refusal ? refusalDifferences(refusal, result) : simulatorDifferences(expected, result);
    if (program.setting && !refusal) details.push(...loggedDifferences(expected, result.stderr));
    if (details.length === 0) return { verdict: 'match', details };
    return { verdict: result.outcome === 'unsupported' ? 'unsupported' : 'wrong', details };
  } catch (error) {
    const stack = (error instanceof Error && error.stack) || String(error);
    const lines = stack.replaceAll(`${process.cwd()}/`, '').split(/\n\s*/);
    return { verdict: 'engine fault', details: [lines.slice(0, 3).join(' '), ...lines.slice(3)] };
  }
}

/** The simulator writes each exception that a host survives to standard error, and ends it with where it was thrown. */
function loggedDifferences({ logged = [] }: Recording, stderr: string): string[] {
  const survived = stderr.split('Unhandled exception. ')[0].replace(/^( {3}at | ---> ).*\n/gm, '');
  const wanted = logged.map((line) => `${line}\n`).join('');
  return survived === wanted ? [] : [`logged: expected ${JSON.stringify(wanted)}, got ${JSON.stringify(survived)}`];
}

/** Prints a line for each mismatch, or all its details, and then the totals. Returns the mismatches. */
export function reportComparisons(cases: readonly (readonly [Program, Recording])[], verbose: boolean): Program[] {
  const differing: Program[] = [];
  const totals = new Map<Comparison['verdict'], number>([['match', 0]]);
  for (const [program, expected] of cases) {
    const { verdict, details } = compareWithSimulator(program, expected);
    totals.set(verdict, (totals.get(verdict) ?? 0) + 1);
    if (verdict === 'match') continue;
    differing.push(program);
    console.log(`${program.name}: ${verbose ? details.join('\n    ') : details[0].slice(0, 300)}`);
  }
  const counts = [...totals].map(([verdict, count]) => `${count} ${verdict}`);
  console.log(`${cases.length} programs on the simulator: ${counts.join(', ')}.`);
  return differing;
}
