import { mapSeveral } from './dotnet';

export interface Case {
  readonly name: string;
  /** Says what is wrong, if anything. */
  check(): Promise<string | undefined>;
}

export interface Trials {
  /** By name. */
  readonly failures: ReadonlyMap<string, string>;
  readonly notes: readonly string[];
}

const RETRIES_ALONE = 2;

/** Runs the cases side by side. A busy machine can upset a program's timings, so a failure counts only if it also happens alone. */
export async function tryCases(cases: readonly Case[], perCore?: number): Promise<Trials> {
  const problems = await mapSeveral(cases, ({ check }) => check(), perCore);
  const failures = new Map<string, string>();
  const notes: string[] = [];
  for (const [index, { name, check }] of cases.entries()) {
    let problem = problems[index];
    for (let retry = 0; problem && retry < RETRIES_ALONE; retry++) problem = await check();
    if (problem) failures.set(name, failures.has(name) ? `${failures.get(name)}; ${problem}` : problem);
    else if (problems[index]) notes.push(`${name} failed once, but not when run alone: ${problems[index]}`);
  }
  return { failures, notes };
}
