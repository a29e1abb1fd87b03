import type { Standing } from '../../course/progress';
import type { StorageProblem } from '../progress/store';
import { transferStrings } from './transfer';

export const progressStrings = {
  title: 'Your progress',
  description: 'What you have solved so far. It is kept in this browser, and nowhere else.',
  link: 'Progress',
  playgroundLink: 'Playground',
  continue: 'Continue where you left off',
  size: (lessons: number, exercises: number): string =>
    `${lessons} ${lessons === 1 ? 'lesson' : 'lessons'}, ${exercises} ${exercises === 1 ? 'exercise' : 'exercises'}`,
  solvedOf: (solved: number, count: number): string =>
    `${solved} of ${count} ${count === 1 ? 'exercise' : 'exercises'} solved`,
  standings: { untouched: 'Not started', started: 'Started', solved: 'Solved' } satisfies Record<Standing, string>,
  noExercises: 'This lesson has no exercises.',
  needsScript: 'Showing your progress needs JavaScript.',

  transfer: transferStrings,
  toTransfer: 'Back up or move your progress',
  export: 'Export progress',
  storage: {
    blocked:
      'This browser blocks storage, so your work is not saved. You can carry on, and export it before you leave the page.',
    full: 'The browser’s storage is full, so your latest changes are not saved. You can carry on, and export them before you leave.',
    damaged:
      'What was saved here could not be read, so you see the starting code. The saved data is kept, and an export includes it.',
  } satisfies Record<StorageProblem, string>,
  someDamaged:
    'Some saved work could not be read, and counts as not started. The saved data is kept, and an export includes it.',
  overtaken: 'This was changed in another tab, and you now see that version. Undo brings back what you typed here.',
};
