import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exploreSchedules, runSchedule } from '../../src/explorer';
import { formatSchedule, parseSchedule } from '../../src/explorer/schedule-id';
import { explore, OptionError, prepare, run, ScheduleError } from '../engine';

const filesOf = (text) => [{ name: 'Program.cs', text }];

const counter = (turns) =>
  filesOf(`
    int count = 0;
    void Count() { for (int i = 0; i < ${turns}; i++) count++; }
    Task.WaitAll(Task.Run(Count), Task.Run(Count));
    Console.Write(count);`);

test('the usual schedule, scripts and seeds all replay', () => {
  const { subject } = prepare(counter(30), {});
  const kinds = new Set();
  const visit = (explored) => {
    kinds.add(explored.schedule[1]);
    expect(runSchedule(subject, explored.schedule)).toEqual(explored);
    return 'continue';
  };
  expect(exploreSchedules(subject, visit, { maxSchedules: 60 })).toEqual({
    schedules: 60,
    exhaustive: false,
    strategy: 'sampling',
  });
  expect([...kinds].sort().join('')).toMatch(/^p?rsu$/);
});

test('an id reads back as the schedule that it was written from', () => {
  const numbers = fc.array(fc.nat(2 ** 24), { maxLength: 6 });
  fc.assert(
    fc.property(numbers, numbers, (splits, gaps) => {
      let choice = 0;
      const deviations = gaps.map((gap) => {
        choice += gap + 1;
        return { choice, pick: gap % 20 };
      });
      const schedule = { plan: { kind: 'script', splits, deviations }, check: 'ab12' };
      expect(parseSchedule(formatSchedule(schedule))).toEqual(schedule);
    }),
    { seed: 1 },
  );
});

describe('an id is refused', () => {
  const lost = () => explore(counter(1)).outcomes.find(({ stdout }) => stdout === '1').schedule;

  test.each(['', 'nonsense', 's0-0000', '1s-0000', '1s5-0000', '1s01-0000', '1u1-0000', '1r0-0000'])(
    'when it is malformed: "%s"',
    (schedule) => {
      expect(() => run(counter(1), { schedule })).toThrow(/is not a schedule id/);
    },
  );

  test('when it is of another version', () => {
    expect(() => run(counter(1), { schedule: lost().replace(/^1/, '2') })).toThrow(/another version of Await Lab/);
  });

  test('by another program', () => {
    const schedule = lost();
    expect(() => run(counter(2), { schedule })).toThrow(ScheduleError);
    expect(() => run(filesOf('Console.Write(1);'), { schedule })).toThrow(/does not fit this program/);
  });

  test('under another host or core count', () => {
    const schedule = lost();
    expect(run(counter(1), { schedule }).stdout).toBe('1');
    expect(() => run(counter(1), { schedule, host: 'wpf' })).toThrow(ScheduleError);
    expect(() => run(counter(1), { schedule, cores: 2 })).toThrow(ScheduleError);
  });
});

test.each([{ host: 'blazor' }, { cores: 0 }, { cores: 1.5 }, { cores: Number.NaN }, { maxSchedules: 0 }])(
  '%o is refused',
  (options) => {
    expect(() => explore(counter(1), options)).toThrow(OptionError);
  },
);

describe('a search is not called exhaustive', () => {
  test('when a run hit a limit', () => {
    expect(explore(filesOf('while (true) await Task.Delay(TimeSpan.FromDays(30));')).exhaustive).toBe(false);
  });
});

test('a loop that waits for ever on some schedules does not hide how the others end', () => {
  const { outcomes, exhaustive } = explore(
    filesOf(`
      int stage = 0;
      new Thread(() => { Volatile.Write(ref stage, 1); Volatile.Write(ref stage, 2); }).Start();
      while (Volatile.Read(ref stage) != 1) { }
      Console.Write(Volatile.Read(ref stage));`),
  );
  expect(outcomes.map(({ outcome, stdout }) => `${outcome} ${stdout}`).sort()).toEqual([
    'completed 1',
    'completed 2',
    'limit ',
  ]);
  expect(exhaustive).toBe(false);
}, 60_000);

test('sampling finds a lost update that is out of the search’s reach', () => {
  const { outcomes, exhaustive } = explore(counter(200), { maxSchedules: 50 });
  expect(exhaustive).toBe(false);
  expect(Math.min(...outcomes.map(({ stdout }) => Number(stdout)))).toBeLessThan(350);
});

// Not among the schedule programs, since those also run on real .NET, where the request would leave the machine.
test('a response that may come at once hides a deadlock on some schedules only', () => {
  const files = filesOf(`
    var client = new HttpClient();
    async Task<string> LoadAsync() => await client.GetStringAsync("https://example.test/?delay=0");
    LoadAsync().Wait();`);
  const { outcomes, exhaustive } = explore(files, { host: 'wpf' });
  expect(outcomes.map(({ outcome }) => outcome).sort()).toEqual(['completed', 'deadlock']);
  expect(exhaustive).toBe(true);
});
