import { type Program, type Recording, readRecording, writeRecording } from './corpus';
import { formatDiagnostic, recordingDifferences } from './differences';
import { type Compiled, compileAll, execute, mapSeveral } from './dotnet';
import type { Sdk } from './sdk';

/** Says what is wrong with a program, if anything. */
type Check = (sdk: Sdk, compiled: Compiled) => Promise<string | undefined>;

const RETRIES_ALONE = 2;

/** Holds real .NET against the recordings, or records anew. Returns a line for each program that fails. */
export async function checkPrograms(sdk: Sdk, programs: readonly Program[], record: boolean): Promise<string[]> {
  const checkOne: Check = record ? recordAnew : matchRecording;
  const check = (compiled: Compiled): Promise<string | undefined> => checkOne(sdk, compiled);
  const all = await compileAll(sdk, programs);
  const problems = await mapSeveral(all, check);
  const failures: string[] = [];
  for (const [index, compiled] of all.entries()) {
    let problem = problems[index];
    // A busy machine can upset a program's timings, so a failure counts only if it also happens alone.
    for (let retry = 0; problem && retry < RETRIES_ALONE; retry++) problem = await check(compiled);
    if (problem) failures.push(`${compiled.program.name}: ${problem}`);
  }
  return failures;
}

async function matchRecording(sdk: Sdk, compiled: Compiled): Promise<string | undefined> {
  const recording = readRecording(compiled.program);
  if (!recording) return 'has no recording; make one with --record';
  return recordingDifferences(recording, await execute(sdk, compiled))[0];
}

async function recordAnew(sdk: Sdk, compiled: Compiled): Promise<string | undefined> {
  const first = await execute(sdk, compiled);
  const refusal = reasonToRefuse(compiled.program, first);
  if (refusal) return `not recorded: ${refusal}`;
  const [difference] = recordingDifferences(first, await execute(sdk, compiled));
  if (difference) return `not recorded: two runs differ: ${difference}`;
  writeRecording(compiled.program, first);
  return undefined;
}

function reasonToRefuse(program: Program, recording: Recording): string | undefined {
  if (recording.outcome === 'timeout') return 'it did not end';
  if (!program.name.startsWith('rejected/')) return firstError(recording);
  return recording.diagnostics.length === 0 ? 'it is in rejected/, but Roslyn has nothing to say about it' : undefined;
}

function firstError({ diagnostics }: Recording): string | undefined {
  return diagnostics.filter(({ severity }) => severity === 'error').map(formatDiagnostic)[0];
}
