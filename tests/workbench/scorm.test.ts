import fc from 'fast-check';
import { Scorm12API } from 'scorm-again';
import { expect, test } from 'vitest';
import { ScormSession } from '../../src/workbench/hosting/scorm/session';
import { readSuspendData, suspendLimit, writeSuspendData } from '../../src/workbench/hosting/scorm/suspend-data';

const course = (size) => Array.from({ length: size }, (_, index) => `lesson-${index >> 2}/exercise-${index}`);
const suspended = (exercises, solved) => writeSuspendData(exercises, { tag: '', solved: new Set(solved) });

test('what was solved is resumed, however the course has changed', () => {
  const all = course(60);
  fc.assert(
    fc.property(fc.subarray(all), fc.subarray(all), fc.shuffledSubarray(all), (before, solved, after) => {
      const kept = after.filter((id) => before.includes(id) && solved.includes(id));
      expect([...readSuspendData(after, suspended(before, solved)).solved]).toEqual(kept);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test.each([600, 1022, 1023, 24_000])('%i solved exercises fit, and all come back', (size) => {
  const all = course(size + 1);
  const text = suspended(all, all.slice(1));
  expect(text.length).toBeLessThanOrEqual(suspendLimit);
  expect(text).toMatch(/^[\w.-]+$/);
  expect(readSuspendData(all, text)).toEqual({ tag: '', solved: new Set(all.slice(1)), isWhole: true });
  expect(readSuspendData(all.slice(1), text).solved.size).toBe(size <= 1022 ? size : 0);
});

test('a course too large even for that still fits, and is known to be resumed in part', () => {
  const all = course(30_000);
  const text = suspended(all, all);
  expect(text.length).toBe(suspendLimit);
  expect(readSuspendData(all, text).isWhole).toBe(false);
});

const work = {
  exercises: ['a/1', 'a/2', 'b/1', 'b/extra'],
  assignments: [
    {
      exercises: [
        { id: 'a/1', points: 1 },
        { id: 'a/2', points: 4.5 },
      ],
    },
    { exercises: [{ id: 'b/1', points: 2.5 }] },
  ],
};

function launch(cmi = {}, coursework = work) {
  const api = new Scorm12API({ logLevel: 5 });
  api.loadFromJSON({ cmi: { ...cmi, core: { student_id: 'one', ...cmi.core } } });
  const session = ScormSession.start(api, coursework, (isTaken) => expect(isTaken).toBe(true));
  session.report();
  const standing = () => ['score.raw', 'lesson_status'].map((name) => api.LMSGetValue(`cmi.core.${name}`)).join(' ');
  return { api, session, standing };
}

test("the score is the share of the assignments' points, and all of them complete the course", () => {
  const { session, standing } = launch();
  const standings = ['b/extra', 'a/2', 'a/examples/x', 'a/1', 'b/1'].map((id) => {
    session.solve(id);
    return standing();
  });
  expect(standings).toEqual([
    '0 incomplete',
    '56.25 incomplete',
    '56.25 incomplete',
    '68.75 incomplete',
    '100 completed',
  ]);
});

test("the system's mastery score passes a learner", () => {
  const { session, standing } = launch({ student_data: { mastery_score: '50' } });
  session.solve('a/2');
  expect(standing()).toBe('56.25 passed');
});

test('a course with nothing to solve is complete when opened', () => {
  expect(launch({}, { exercises: [], assignments: [] }).standing()).toBe(' completed');
});

test('a review leaves the score alone', () => {
  const { session, standing } = launch({
    core: { lesson_mode: 'review', lesson_status: 'failed', score: { raw: '5' } },
  });
  session.solve('a/2');
  expect(standing()).toBe('5 failed');
});

test('resume data that cannot be read never lowers the score', () => {
  expect(launch({ suspend_data: '9.of a later release', core: { score: { raw: '70' } } }).standing()).toBe(
    '70 incomplete',
  );
});

test('learners without an id are told apart, and known again by their resume data', () => {
  const nameless = { core: { student_id: '' } };
  const [first, second] = [launch(nameless), launch(nameless)];
  expect(first.session.learner).not.toBe(second.session.learner);
  const again = launch({ ...nameless, suspend_data: first.api.LMSGetValue('cmi.suspend_data') });
  expect(again.session.learner).toBe(first.session.learner);
});
