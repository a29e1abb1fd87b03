import type { Remark } from '../../language/results';

const severities: Record<Remark['severity'], string> = {
  error: 'Error',
  warning: 'Warning',
  unsupported: 'Our limit',
  advice: 'Advice',
};

const lines = (count: number): string => `${count} ${count === 1 ? 'line' : 'lines'}`;

export const editorStrings = {
  keys: 'Ctrl+Enter runs · Tab takes a suggestion · Esc, then Tab, leaves the editor',
  failed: 'The editor could not be loaded. Check the connection, then reload the page.',
  severities,
  heading: ({ severity, line }: Remark): string => `${severities[severity]}, line ${line}:`,
  details: (count: number): string => (count === 1 ? 'Details' : `All ${count}`),
  count(remarks: readonly Remark[]): string {
    const errors = remarks.filter(({ severity }) => severity === 'error').length;
    const notes = remarks.length - errors;
    return `${errors || 'No'} ${errors === 1 ? 'error' : 'errors'}${notes ? `, ${notes} ${notes === 1 ? 'note' : 'notes'}` : ''}`;
  },
  goTo: (line: number): string => `Go to line ${line}`,
  explainedIn: 'Explained in',
  addsUsing: (namespace: string): string => `Adds “using ${namespace};” to the file.`,

  compared: 'Against yours',
  alone: 'By itself',
  diffLabel: 'The solution, compared with your code',
  lineKinds: { removed: 'Yours only: ', added: 'Added: ' },
  diffKey: (removed: number, added: number): string =>
    removed + added === 0
      ? 'Your code is the same as this solution.'
      : `− ${lines(removed)} only in yours · + ${lines(added)} only in this solution. Yours need not match it to pass.`,
};
