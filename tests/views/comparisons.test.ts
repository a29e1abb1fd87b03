import { describe, expect, test } from 'vitest';
import { excerptsOf } from '../../src/engine/views/excerpts';
import { compareHosts, listOutcomes, run } from '../engine';
import { showpiece } from './programs';

describe('excerpts', () => {
  const numbered = (count: number) => Array.from({ length: count }, (_, index) => `${index}\n`).join('');

  test('mark the lines that differ, including one that another output lacks', () => {
    const same = { text: 'a', differs: false };
    expect(excerptsOf(['a\nb\n', 'a\n'])).toEqual([[same, { text: 'b', differs: true }], [same]]);
    expect(excerptsOf([''])).toEqual([[]]);
  });

  test('keep a difference that is deep in a long output, and account for every line', () => {
    const [, excerpt] = excerptsOf([numbered(100), numbered(100).replace('\n40\n', '\nforty\n')]);
    const shown = excerpt.map((line) => (typeof line === 'number' ? line : line.text));
    expect(shown).toEqual([39, '39', 'forty', 53, '94', '95', '96', '97', '98', '99']);
  });

  test('keep the place where two long lines differ', () => {
    const [[first], [second]] = excerptsOf(['1', '2'].map((digit) => `${'x'.repeat(900)}${digit}${'y'.repeat(900)}`));
    expect(first).toEqual({ differs: true, text: expect.stringMatching(/^…x+1y+…$/) });
    expect(second).toEqual({ differs: true, text: expect.stringMatching(/^…x+2y+…$/) });
  });
});

describe('the hosts', () => {
  const { files } = showpiece('blocked-result');

  test('that agree share a group, and each run can be opened again', () => {
    const groups = compareHosts(files, { host: 'wpf', cores: 2 });
    expect(groups.map(({ outcome, runs }) => [outcome, runs.map(({ host }) => host)])).toEqual([
      ['completed', ['console', 'aspnetcore']],
      ['deadlock', ['wpf', 'winforms', 'aspnet', 'unity']],
    ]);
    for (const { outcome, runs } of groups) {
      for (const { options, virtualMs } of runs) expect(run(files, options)).toMatchObject({ outcome, virtualMs });
    }
  });

  test('differ if only their findings do', () => {
    const groups = compareHosts([{ name: 'a.cs', text: 'Thread.Sleep(900);' }], {});
    const frozen = groups.filter(({ findings }) => findings.some(({ kind }) => kind === 'ui-freeze'));
    expect(frozen.flatMap(({ runs }) => runs.map(({ host }) => host))).toEqual(['wpf', 'winforms', 'unity']);
  });

  test('all get the cores and the input, and none the schedule or the clicks', () => {
    const text = 'Console.Write(Console.ReadLine() + Environment.ProcessorCount);';
    const options = {
      host: 'wpf',
      cores: 3,
      stdin: 'n=',
      schedule: 'u-0000',
      clicks: [{ button: 1, atMs: 0 }],
    } as const;
    expect(compareHosts([{ name: 'a.cs', text }], options)).toMatchObject([{ output: [{ text: 'n=3' }] }]);
  });
});

describe('the outcomes', () => {
  const { files } = showpiece('lost-update');

  test('begin with the usual one, and each schedule gives its outcome', () => {
    const { exhaustive, outcomes } = listOutcomes(files, {});
    expect(exhaustive).toBe(true);
    expect(outcomes.map(({ stdout, isUsual }) => [stdout, isUsual])).toEqual([
      ['Tickets sold: 4\n', true],
      ['Tickets sold: 2\n', false],
      ['Tickets sold: 3\n', false],
    ]);
    for (const { schedule, stdout } of outcomes) expect(run(files, { schedule }).stdout).toBe(stdout);
  });

  test('are not called exhaustive when the budget runs out', () => {
    expect(listOutcomes(files, { maxSchedules: 3 })).toMatchObject({ schedules: 3, exhaustive: false });
  });

  test('include a deadlock that the usual schedule misses', () => {
    const { outcomes } = listOutcomes(showpiece('two-locks').files, {});
    expect(outcomes.map(({ outcome }) => outcome)).toEqual(['completed', 'deadlock']);
  });
});
