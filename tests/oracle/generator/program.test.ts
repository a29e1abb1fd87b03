import { expect, test } from 'vitest';
import { generateProgram } from './program';

test('a seed always gives the same program, and another seed another', () => {
  expect(generateProgram(7)).toEqual(generateProgram(7));
  expect(generateProgram(7).files).not.toEqual(generateProgram(8).files);
});
