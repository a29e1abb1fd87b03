import { expect, test } from 'vitest';
import { awaitLab } from '../cli/await-lab';

test('the built-in course is proved', async () => {
  expect(await awaitLab('.', 'check')).toMatchObject({ stdout: expect.stringContaining('no problems in'), status: 0 });
}, 1_200_000);
