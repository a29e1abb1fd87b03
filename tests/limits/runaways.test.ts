import { expect, test } from 'vitest';
import { run } from '../engine';
import { runaways } from './runaways';

/** The others take seconds to reach their limit, so only the benchmark runs them. */
const quick =
  /^(20,000|a huge|huge|doubling|generic types that (deepen|explode|double when compiled)|a name|a doubling (string|StringB)|endless recursion$|many exceptions)/;

test.each(runaways.filter(({ name }) => quick.test(name)))(
  '$name ends in a limit that has a line',
  ({ code, host }) => {
    const { outcome, diagnostics, findings } = run([{ name: 'Program.cs', text: code }], { host });
    expect(outcome).toBe('limit');
    expect(diagnostics.find(({ code }) => code === 'AL0002')?.line ?? findings[0].lines[0]).toBeGreaterThan(0);
  },
);
