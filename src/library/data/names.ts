/** What the declarations of a context and of its sets have in common. */

export const efNamespace = 'Microsoft.EntityFrameworkCore';
export const tokenParameter = 'CancellationToken cancellationToken = default';

export const marks = [
  { name: 'Add', state: 'added', doc: 'Has the next save insert' },
  { name: 'Update', state: 'modified', doc: 'Has the next save overwrite' },
  { name: 'Remove', state: 'deleted', doc: 'Has the next save delete' },
  { name: 'Attach', state: 'unchanged', doc: 'Begins to watch for changes to' },
] as const;
