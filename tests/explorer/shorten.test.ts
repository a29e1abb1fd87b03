import { expect, test } from 'vitest';
import { runSchedule, shorten } from '../../src/explorer';
import { splitKeyOf } from '../../src/explorer/recorder';
import { runSample } from '../../src/explorer/run';
import { explore, run } from '../engine';
import { subjectOf } from './generated';

const counter = (turns) => `
  int count = 0;
  void Count() { for (int i = 0; i < ${turns}; i++) count++; }
  Task.WaitAll(Task.Run(Count), Task.Run(Count));
  Console.Write(count);`;

function wildRuns(subject, splits, isBad) {
  const runs = Array.from({ length: 60 }, (_, seed) => runSample(subject, { kind: 'random', splits, seed }));
  return runs.filter((sampled) => isBad(sampled) && sampled.deviations > 8).slice(0, 5);
}

test('a lost update among many switches is cut down to the one that loses it', () => {
  const subject = subjectOf({ text: counter(20) });
  const isBad = ({ stdout }) => stdout !== '40';
  const found = wildRuns(subject, [splitKeyOf('count')], isBad);
  expect(found).toHaveLength(5);
  for (const wild of found) {
    const { schedule, deviations } = shorten(subject, wild, isBad).run;
    // One more deviation may decide which task begins.
    expect(deviations).toBeLessThanOrEqual(2);
    expect(isBad(runSchedule(subject, schedule))).toBe(true);
  }
});

test('a deadlock keeps only the switch between the two locks', () => {
  const subject = subjectOf({
    text: `
      object a = new(), b = new();
      int noise = 0;
      void Move(object from, object to) {
        for (int i = 0; i < 15; i++) Interlocked.Increment(ref noise);
        lock (from) { for (int i = 0; i < 5; i++) Interlocked.Increment(ref noise); lock (to) { } }
      }
      Task.WaitAll(Task.Run(() => Move(a, b)), Task.Run(() => Move(b, a)));`,
  });
  const isBad = ({ outcome }) => outcome === 'deadlock';
  const found = wildRuns(subject, [], isBad);
  expect(found).toHaveLength(5);
  for (const wild of found) {
    const short = shorten(subject, wild, isBad).run;
    expect(short.outcome).toBe('deadlock');
    expect(short.deviations).toBeLessThanOrEqual(2);
  }
});

test('explore gives short ids that replay, also for what only sampling found', () => {
  const files = [{ name: 'Program.cs', text: counter(8) }];
  const { outcomes, strategy } = explore(files, { maxSchedules: 80 });
  expect(strategy).toBe('sampling');
  expect(outcomes.length).toBeGreaterThan(4);
  for (const { schedule, stdout } of outcomes) {
    expect(schedule.length).toBeLessThanOrEqual(24);
    expect(run(files, { schedule }).stdout).toBe(stdout);
  }
});
