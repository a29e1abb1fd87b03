import { expect, test } from 'vitest';
import { exploreSchedules, runSchedule } from '../../src/explorer';
import type { Subject } from '../../src/runtime/execute';
import { Lookout, watched } from '../../src/stepping/lookout';
import { Camera } from '../../src/stepping/moment';
import { Names } from '../../src/stepping/names';
import { sentenceFor } from '../../src/stepping/sentences';
import { prepare } from '../engine';
import { listPrograms, readProgram } from '../oracle/corpus';

/** STEP_ALL=1 takes the whole corpus, which is too slow for every run of the suite. */
const everyNth = process.env.STEP_ALL ? 1 : 16;
const mostPictures = 300;

/** Runs it as the stepper does, with a picture and a sentence at each step. */
function runWatched(subject: Subject, files, schedule: string | undefined) {
  let steps = 0;
  const run = runSchedule(
    watched(subject, (runtime) => {
      const lookout = new Lookout(runtime, new Names(files), (incident) => {
        if (++steps > mostPictures) return;
        camera.take(runtime.thread);
        expect(sentenceFor(lookout, incident, [], 0)).not.toMatch(/undefined|\[object Object/);
      });
      const camera = new Camera(lookout);
    }),
    schedule,
  );
  return { run, steps };
}

const corpus = listPrograms().filter(({ name }) => !name.startsWith('rejected/'));

test.for(corpus.filter((_, index) => index % everyNth === 0))(
  'watching $name changes nothing',
  ({ files, stdin }) => {
    const { subject } = prepare(files, { stdin });
    if (!subject) return expect(prepare(files, {}).diagnostics).not.toEqual([]);
    expect(runWatched(subject, files, undefined).run).toEqual(runSchedule(subject));
  },
  60_000,
);

test.for(['console', 'wpf', 'aspnet', 'unity'] as const)(
  'every explored schedule is the same watched, on %s',
  (host) => {
    const { files } = readProgram('tests/stepping/puzzles/check-then-act.cs');
    const subject = prepare(files, { host }).subject as Subject;
    const { schedules } = exploreSchedules(
      subject,
      ({ schedule }) => {
        const { run, steps } = runWatched(subject, files, schedule);
        expect(run).toEqual(runSchedule(subject, schedule));
        expect(steps).toBeGreaterThan(10);
        return 'continue';
      },
      { maxSchedules: 25 },
    );
    expect(schedules).toBeGreaterThan(1);
  },
);

test('threads that are switched by the clock are switched at the same instructions', () => {
  const text = `int count = 0;
void Add() { for (int i = 0; i < 60000; i++) count++; }
await Task.WhenAll(Task.Run(Add), Task.Run(Add));
Console.WriteLine(count);`;
  const files = [{ name: 'Program.cs', text }];
  const subject = prepare(files, {}).subject as Subject;
  const plain = runSchedule(subject);
  expect(plain.stdout).not.toBe('120000\n');
  expect(runWatched(subject, files, undefined).run).toEqual(plain);
});
