/** How a context is told which database to use. Every provider leads to the same scripted one. */
import { defineType, hidden, member, type NativeType } from '../declare';
import { defineException } from '../define-exception';
import { efNamespace as namespace } from './names';

const providers = [
  ...['SqlServer', 'Npgsql', 'Sqlite'].map((name) => ({
    name,
    parameter: 'connectionString',
    text: 'connectionString',
    isInProcess: name === 'Sqlite',
  })),
  { name: 'InMemoryDatabase', parameter: 'databaseName', text: '"Database=" + databaseName', isInProcess: true },
];

const choice = [hidden('internal string ConnectionString;'), hidden('internal bool IsInProcess;')];

const useDoc =
  'Chooses a database by name. `Delay=200` in a connection string sets the milliseconds that each operation takes.';

export const optionTypes: readonly NativeType[] = [
  defineType(namespace, 'public class DbContextOptions', 'Names a database.', [...choice]),
  defineType(
    namespace,
    'public class DbContextOptions<TContext> : DbContextOptions where TContext : DbContext',
    'Names the database of a kind of context.',
  ),
  defineType(namespace, 'public class DbContextOptionsBuilder', 'Chooses a database.', [
    ...choice,
    member('public bool IsConfigured => ConnectionString != null;', 'Whether one has been chosen.'),
    member(
      'public DbContextOptions Options => new DbContextOptions { ConnectionString = ConnectionString, IsInProcess = IsInProcess };',
      'The choice.',
    ),
  ]),
  defineType(
    namespace,
    'public class DbContextOptionsBuilder<TContext> : DbContextOptionsBuilder where TContext : DbContext',
    'Chooses the database of a kind of context.',
    [
      member(
        'public new DbContextOptions<TContext> Options => new DbContextOptions<TContext> { ConnectionString = ConnectionString, IsInProcess = IsInProcess };',
        'The choice.',
      ),
    ],
  ),
  defineType(
    namespace,
    'public static class DbContextOptionsExtensions',
    'The providers.',
    providers.flatMap(({ name, parameter, text, isInProcess }) =>
      [
        ['', ''],
        ['<TContext>', 'where TContext : DbContext'],
      ].map(([generic, constraint]) =>
        member(
          `public static DbContextOptionsBuilder${generic} Use${name}${generic}(this DbContextOptionsBuilder${generic} optionsBuilder, string ${parameter}) ${constraint} {
            optionsBuilder.ConnectionString = ${text};
            optionsBuilder.IsInProcess = ${isInProcess};
            return optionsBuilder;
          }`,
          useDoc,
        ),
      ),
    ),
  ),
  defineType(
    namespace,
    'public interface IDbContextFactory<TContext> where TContext : DbContext',
    'Makes a context for each piece of work.',
    [
      member('TContext CreateDbContext()', 'A new context.'),
      member(
        'Task<TContext> CreateDbContextAsync(CancellationToken cancellationToken = default) => Task.FromResult(CreateDbContext());',
        'A new context.',
      ),
    ],
  ),
  defineException(namespace, 'public class DbUpdateException : Exception', 'A save failed.', null),
  defineException(
    namespace,
    'public class DbUpdateConcurrencyException : DbUpdateException',
    'A row that was to be saved is gone.',
    null,
  ),
];
