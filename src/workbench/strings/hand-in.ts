import type { Choice } from '../../course/gradebook/choose-answer';

/** Only the progress page loads these. */
export const handInStrings = {
  link: 'Hand in your work',
  heading: 'Hand in',
  introduction:
    'If you take this course in a class, your instructor grades one file. For each exercise it holds your last ' +
    'answer that passed or, if none has, your work as it stands. The answers are graded again there, perhaps with more checks.',
  points: (earned: number, count: number): string => `${earned} of ${count} ${count === 1 ? 'point' : 'points'}`,
  cautions: {
    earlier:
      'You changed or reset these after they passed. The answer that passed is handed in. To hand in a newer one, press Check and have it pass.',
    lost: 'You solved these, but the answer that passed was not kept. Open each, and have it pass again before you hand in.',
  } satisfies Partial<Record<Choice['standing'], string>>,
  name: 'Your name',
  id: 'Student id',
  download: 'Download hand-in',
  needsIdentity: 'Give your name or your id, so that your instructor knows whose work this is.',
  downloaded: (name: string, answers: number): string =>
    `Saved as ${name}, with ${answers === 1 ? '1 answer' : `${answers || 'no'} answers`}. Nothing has been sent: give the file to your instructor.`,
  teaching: 'Teaching this course?',
  toClass: 'Grade a class’s hand-ins',
};
