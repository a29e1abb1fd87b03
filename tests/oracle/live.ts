import type { Program, Recording } from './corpus';
import { compileAll, execute, mapSeveral } from './dotnet';
import type { Sdk } from './sdk';

const TIMEOUT_MS = 10_000;

/** What real .NET does with each program, in one run. One that has a setting runs under that reference host. */
export async function runLive(sdk: Sdk, programs: readonly Program[]): Promise<Recording[]> {
  const recordings = new Map<Program, Recording>();
  const plain = await compileAll(
    sdk,
    programs.filter(({ setting }) => !setting),
  );
  await mapSeveral(plain, async (each) => recordings.set(each.program, await execute(sdk, each, TIMEOUT_MS)));
  if (plain.length < programs.length) {
    // The twins import the library, which a plain question to .NET should not have to wait for.
    const [{ buildTwins }, { compileHosted, runHosted }] = await Promise.all([import('./twins'), import('./hosted')]);
    const twins = await buildTwins(sdk);
    await mapSeveral(
      await compileHosted(
        sdk,
        twins,
        programs.filter(({ setting }) => setting),
      ),
      async (each) => {
        const { setting = { host: 'console' } } = each.program;
        const [recording] = await runHosted(sdk, twins, each, {
          setting,
          loop: 'reference',
          timeoutMs: TIMEOUT_MS,
          repeatForMs: 0,
        });
        recordings.set(each.program, recording);
      },
    );
  }
  return programs.flatMap((program) => recordings.get(program) ?? []);
}
