import { expect, test, vi } from 'vitest';
import { runProgram } from '../../src/cli/program';
import { Scheduler } from '../../src/runtime/scheduler';

test('when the engine throws, the command first says whose fault it is', async () => {
  vi.spyOn(Scheduler.prototype, 'run').mockImplementation(() => {
    throw new TypeError('A broken engine.');
  });
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const status = await runProgram(['run', 'tests/browser/course/basics/reading/examples/hop.cs']);
  const said = write.mock.calls.map(([text]) => text).join('');
  vi.restoreAllMocks();
  expect(status).toBe(1);
  expect(said).toMatch(/^error: Await Lab itself failed\. The fault is ours.*TypeError: A broken engine\./s);
});
