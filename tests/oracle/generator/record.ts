import fs from 'node:fs';
import path from 'node:path';
import type { Program, Recording } from '../corpus';
import { formatDiagnostic } from '../differences';
import { compileAll, mapSeveral } from '../dotnet';
import { runHost, type Sdk, withScratch } from '../sdk';

const PROGRAMS_PER_PROCESS = 100;

/** What real .NET does with generated programs, many to a process. */
export async function recordGenerated(sdk: Sdk, programs: readonly Program[]): Promise<Recording[]> {
  const assemblies = (await compileAll(sdk, programs)).map(({ program, assembly, diagnostics }) => {
    if (assembly) return assembly;
    throw new Error(
      `The generator's ${program.name} is not valid C#:\n${diagnostics.map(formatDiagnostic).join('\n')}`,
    );
  });
  const batches = Array.from({ length: Math.ceil(assemblies.length / PROGRAMS_PER_PROCESS) }, (_, index) =>
    assemblies.slice(index * PROGRAMS_PER_PROCESS, (index + 1) * PROGRAMS_PER_PROCESS),
  );
  return (await mapSeveral(batches, (batch) => runBatch(sdk, batch))).flat();
}

function runBatch(sdk: Sdk, assemblies: readonly string[]): Promise<Recording[]> {
  return withScratch(sdk, async (scratch) => {
    const [input, output] = [path.join(scratch, 'assemblies.json'), path.join(scratch, 'results.json')];
    fs.writeFileSync(input, JSON.stringify(assemblies));
    await runHost(sdk, 'run', input, output);
    const results: Omit<Recording, 'diagnostics'>[] = JSON.parse(fs.readFileSync(output, 'utf8'));
    // Generated programs switch every warning off.
    return results.map((result) => ({ ...result, diagnostics: [] }));
  });
}
