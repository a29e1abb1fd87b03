import type { Refusal } from '../progress/progress-file';

const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

export const transferStrings = {
  heading: 'Take it with you',
  introduction:
    'Export saves all your code and results as one file: a backup, or a way to move to another browser. ' +
    'Import adds such a file to what is here, and keeps the code of both.',
  import: 'Import progress',
  exported: (name: string): string => `Exported as ${name}.`,
  imported(name: string, exercises: number, others: number): string {
    const parts = [
      ...(exercises > 0 ? [counted(exercises, 'exercise', 'exercises')] : []),
      ...(others > 0 ? [counted(others, 'other program', 'other programs')] : []),
    ];
    return `Imported ${name}: ${parts.length > 0 ? `${parts.join(' and ')} updated` : 'it holds nothing new'}.`;
  },
  conflicts: 'These had different code here and in the file. Both versions are kept, and Undo switches between them.',
  shown: { browser: 'shows the code that was here', file: 'shows the file’s code, since it was solved there' },

  refused: (name: string): string => `${name} was not imported.`,
  nothingChanged: 'Nothing has changed.',
  noRoom: 'The browser’s storage is too full to hold it.',
  blocked: 'This browser blocks storage, so it could not be kept.',
  cause(refusal: Refusal): string {
    switch (refusal.kind) {
      case 'unreadable':
        return 'The browser could not read it.';
      case 'empty':
        return 'The file is empty.';
      case 'tooLarge':
        return 'It is far too large to be a progress file.';
      case 'encoding':
        return 'It is damaged, or was saved in an encoding other than UTF-8 or UTF-16.';
      case 'notProgress':
        return 'It is not a progress file. Choose one that Export made.';
      case 'notJson':
        return `It is cut short or damaged: it is not valid JSON (${refusal.detail}).`;
      case 'version':
        return `It is in version ${refusal.version} of the format, and this site reads only version 1.`;
      case 'course':
        return `It belongs to another course, “${refusal.course}”.`;
      case 'field':
        return `It is damaged: “${refusal.field}”${refusal.id ? ` of “${refusal.id}”` : ''} is missing or has a wrong value.`;
      case 'repeated':
        return `It is damaged: it lists “${refusal.id}” twice.`;
    }
  },
};
