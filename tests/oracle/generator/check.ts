import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Sdk } from '../sdk';
import { reportComparisons } from '../simulator';
import { generateProgram } from './program';
import { recordGenerated } from './record';

const KEPT = fileURLToPath(new URL('../../../.cache/generated', import.meta.url));

/** Holds the simulator against real .NET on the programs of consecutive seeds, and keeps those that differ. */
export async function checkGenerated(sdk: Sdk, count: number, firstSeed: number): Promise<boolean> {
  const programs = Array.from({ length: count }, (_, index) => generateProgram(firstSeed + index));
  const recordings = await recordGenerated(sdk, programs);
  const differing = reportComparisons(
    programs.map((program, index) => [program, recordings[index]]),
    false,
  );
  if (differing.length === 0) return true;
  fs.mkdirSync(KEPT, { recursive: true });
  for (const { name, files } of differing) fs.writeFileSync(path.join(KEPT, `${name}.cs`), files[0].text);
  console.log(
    `Those that differ are in ${path.relative('.', KEPT)}. Each line they print starts with its source line.`,
  );
  return false;
}
