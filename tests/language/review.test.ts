import { expect, test } from 'vitest';
import type { GradedExercise } from '../../src/grader/exercise';
import { answerFiles } from '../../src/grader/files';
import { review } from '../engine';

const remarks = (text: string, exercise?: GradedExercise) => review(answerFiles(exercise ?? {}, text), exercise);
const brief = (text: string) => remarks(text).map(({ severity, code, line }) => `${severity} ${code} ${line}`);

const shop = (first: string, second: string) => `class Shop
{
    int stock;
    async Task First()
    {
        stock++; ${first}
    }
    async Task Second(Task<int> pending)
    {
        await First(); ${second}
    }
}`;

test('advice comes with its remedy and its lesson, after the warnings', () => {
  const code = shop('await Task.Yield();', '_ = pending.Result;\nint unused;');
  expect(brief(code)).toEqual(['warning CS0168 11', 'advice blocking-in-async 10']);
  expect(remarks(code)[1]).toMatchObject({ explanation: expect.stringMatching(/await/i), lesson: expect.any(String) });
});

test('a dropped task is mentioned once', () => {
  expect(remarks(shop('await Task.Yield();', 'First();'))).toMatchObject([
    { code: 'CS4014', lesson: expect.any(String) },
  ]);
});

test.each([
  ['_ = pending.Result;', ['error CS1001 6', 'advice blocking-in-async 10']],
  ['int n = pending;', ['error CS1001 6', 'error CS0029 10']],
  ['', ['error CS1001 6']],
])('a half-typed method does not silence, or add to, what there is to say about %j', (second, expected) => {
  expect(brief(shop('await Task.', second))).toEqual(expected);
});

test('a missing brace gives syntax errors alone', () => {
  expect(brief(shop('if (stock > 0) {', 'int n = pending;'))).toEqual([expect.stringMatching(/^error CS1513/)]);
});

test('in an exercise, nothing points into the checks or the support code', () => {
  const exercise: GradedExercise = {
    hosts: ['console'],
    allow: [],
    support: 'public class Bank { async Task Pay(Task t) { int unused; t.Wait(); await t; } }',
    checks: 'public class Checks { [Fact] public void Secret() { int secret; Basket.Total(); } }',
    expects: 'a method Basket.Total',
  };
  expect(remarks('public class Basket { public static void Total() { } }', exercise)).toEqual([]);
  const renamed = remarks('public class Basket { }', exercise);
  expect(renamed).toMatchObject([{ line: 1, message: 'The exercise expects a method Basket.Total.' }]);
  expect(JSON.stringify(renamed)).not.toMatch(/secret/i);
});
