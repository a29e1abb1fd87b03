/** A stand-in for Entity Framework Core's `DbContext`, pinned to the real one by the programs hosts/database-*. */
import type { NamedType } from '../../compiler/symbols/types';
import type { TokenValue } from '../../runtime/cancellation';
import { blockOnIo, startIo } from '../../runtime/io';
import type { Routine } from '../../vm/routine';
import { Box, ObjectValue, type Value } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { argumentError, invalidOperation, objectDisposed, required, unsupported } from '../errors';
import { copyOf, type Key, mappingOf, propertiesOf } from './entities';
import { efNamespace, marks, tokenParameter } from './names';
import { type Connection, Database, type EntryState, UnitOfWork } from './unit-of-work';

const defaultLatencyMs = 50;
const longestLatencyMs = 86_400_000;

const secondOperation =
  'A second operation was started on this context instance before a previous operation completed. This is usually ' +
  'caused by different threads concurrently using the same instance of DbContext. For more information on how to avoid ' +
  'threading issues with DbContext, see https://go.microsoft.com/fwlink/?linkid=2097913.';
const disposed =
  'Cannot access a disposed context instance. A common cause of this error is disposing a context instance that was ' +
  'resolved from dependency injection and then later trying to use the same context instance elsewhere in your ' +
  "application. This may occur if you are calling 'Dispose' on the context instance, or wrapping it in a using " +
  'statement. If you are using dependency injection, you should let the dependency injection container take care of ' +
  'disposing context instances.';

function connect({ vm }: Call, self: UnitOfWork, text: string, isInProcess: boolean): void {
  const setting = (name: string): string | undefined =>
    new RegExp(`(?:^|;)\\s*(?:${name})\\s*=([^;]*)`, 'i').exec(text)?.[1].trim();
  const delay = setting('Delay') ?? String(isInProcess ? 0 : defaultLatencyMs);
  if (!/^\d+$/.test(delay) || Number(delay) > longestLatencyMs) {
    throw unsupported(`Delay=${delay} in a connection string: the scripted database takes 0 to ${longestLatencyMs}`);
  }
  const databases = vm.state(Database, () => new Map<string, Database>());
  const name = setting('Database|Initial Catalog') ?? setting('Data Source') ?? '';
  const database = databases.get(name) ?? new Database();
  databases.set(name, database);
  self.connection = { database, latencyMs: Number(delay), isInProcess };
}

/** Begins every use of a context. */
function* open({ runtime, vm }: Call, self: UnitOfWork): Routine<Connection> {
  yield* runtime.step(self, 'write');
  if (self.isDisposed) throw objectDisposed(vm, self.type.definition.name, disposed);
  if (!self.connection) yield* vm.call(vm.findMethod(vm.core.named(`${efNamespace}.DbContext`), 'Configure', 0), self);
  if (!self.connection) throw new Error('The context was not configured.');
  return self.connection;
}

/** The context's list of entities is not thread-safe, and no exception guards it. */
function* useEntries(call: Call, self: UnitOfWork, isWrite: boolean): Routine<void> {
  yield* open(call, self);
  call.runtime.access(self.entries, isWrite, self.type.definition.name);
}

function* enter(call: Call, self: UnitOfWork): Routine<void> {
  yield* open(call, self);
  if (self.isBusy) throw invalidOperation(call.vm, secondOperation);
  self.isBusy = true;
  call.runtime.acquire(self);
}

/** Copies of a table's rows, which `Resolve` can tell from any other object. */
function* readRows(call: Call, self: UnitOfWork): Routine {
  const { runtime, vm, typeArguments } = call;
  const type = typeArguments[0] as NamedType;
  const { database } = yield* open(call, self);
  mappingOf(vm, type);
  yield* runtime.sync(database, 'read');
  const rows = [...database.table(type).rows.values()].map((row) => copyOf(vm, row));
  vm.charge(rows.length);
  for (const row of rows) freshRows(call).add(row);
  return vm.newArray(type, rows);
}

function freshRows({ vm }: Call): WeakSet<object> {
  return vm.state(freshRows, () => new WeakSet());
}

function keyFor({ vm, typeArguments }: Call, given: Value): Key {
  const type = typeArguments[0] as NamedType;
  const { key } = mappingOf(vm, type);
  if (given === null || vm.isInstance(given, key.type)) return (given instanceof Box ? given.value : given) as Key;
  const actual = given instanceof Box ? (given.type.keyword ?? given.type.definition.name) : 'string';
  throw argumentError(
    vm,
    `The key value at position 0 of the call to 'DbSet<${type.definition.name}>.Find' was of type '${actual}', which does not match the property type of '${key.type.keyword}'.`,
  );
}

const mechanics: LibraryMember[] = [
  hidden('private readonly DbContextOptions options;'),
  hidden('private void Connect(string connectionString, bool isInProcess)', connect),
  hidden(`private void Configure() {
    var builder = new DbContextOptionsBuilder { ConnectionString = options?.ConnectionString, IsInProcess = options != null && options.IsInProcess };
    OnConfiguring(builder);
    Connect(builder.ConnectionString ?? "", builder.IsInProcess);
  }`),
  hidden('private void FillSets()', function* ({ vm }, self: UnitOfWork) {
    for (const { name, type } of propertiesOf(self.type)) {
      if (type.kind !== 'named' || type.definition.fullName !== `${efNamespace}.DbSet\`1`) continue;
      vm.setField(self, name, yield* vm.construct(vm.findMethod(type, '.ctor', 1), self));
    }
  }),
  hidden('internal void Open()', function* (call, self: UnitOfWork) {
    yield* open(call, self);
  }),
  hidden('private void Enter()', enter),
  hidden('private void Leave()', function* ({ runtime }, self: UnitOfWork) {
    yield* runtime.sync(self);
    self.isBusy = false;
  }),
  hidden(
    'private Task Ask(string label, CancellationToken token)',
    function* (call, self: UnitOfWork, label: string, token: TokenValue) {
      const { runtime } = call;
      const { latencyMs, isInProcess } = yield* open(call, self);
      if (!isInProcess) return yield* startIo(runtime, { label, latencyMs, token, mayBeInstant: latencyMs === 0 });
      yield* blockOnIo(runtime, { label, latencyMs });
      return runtime.tasks.completed;
    },
  ),
  hidden('private void AskAndBlock(string label)', ({ runtime }, self: UnitOfWork, label: string) =>
    blockOnIo(runtime, { label, latencyMs: self.connection?.latencyMs ?? 0 }),
  ),
  hidden(`internal T Run<T>(string label, Func<T> work) {
    Enter();
    try { AskAndBlock(label); return work(); }
    finally { Leave(); }
  }`),
  hidden(`internal async Task<T> RunAsync<T>(string label, Func<T> work, CancellationToken token) {
    Enter();
    try { token.ThrowIfCancellationRequested(); await Ask(label, token).ConfigureAwait(false); return work(); }
    finally { Leave(); }
  }`),
  hidden('internal T[] Rows<T>()', readRows),
  hidden('internal T Resolve<T>(T item)', function* (call, self: UnitOfWork, item: Value) {
    if (!(item instanceof ObjectValue) || !freshRows(call).has(item)) return item;
    yield* useEntries(call, self, true);
    return self.resolve(call.vm, item);
  }),
  hidden('internal T Tracked<T>(object key)', function* (call, self: UnitOfWork, key: Value) {
    yield* useEntries(call, self, false);
    return self.find(call.typeArguments[0] as NamedType, keyFor(call, key)) ?? null;
  }),
  hidden('internal T Stored<T>(object key)', function* (call, self: UnitOfWork, key: Value) {
    const { database } = yield* open(call, self);
    yield* call.runtime.sync(database, 'read');
    const row = database.table(call.typeArguments[0] as NamedType).rows.get(keyFor(call, key));
    yield* useEntries(call, self, true);
    return row ? self.resolve(call.vm, copyOf(call.vm, row)) : null;
  }),
  hidden(
    'private void Mark(object entity, string state)',
    function* (call, self: UnitOfWork, entity: ObjectValue | null, state: EntryState) {
      yield* useEntries(call, self, true);
      self.mark(call.vm, required(call.vm, entity, 'entity'), state);
    },
  ),
  // While another operation runs, this one is about to be refused, and must not disturb it.
  hidden('private bool PrepareSave()', function* (call, self: UnitOfWork) {
    yield* open(call, self);
    const changes = yield* self.changes(call.vm);
    if (!self.isBusy) self.saving = changes;
    return changes.length > 0;
  }),
  hidden('private int Commit()', function* (call, self: UnitOfWork) {
    const { database } = yield* open(call, self);
    yield* useEntries(call, self, true);
    yield* call.runtime.sync(database);
    self.commit(call.vm, database);
    return self.saving.length;
  }),
  hidden('internal void Wipe()', function* (call, self: UnitOfWork) {
    const { database } = yield* open(call, self);
    yield* call.runtime.sync(database);
    database.clear();
  }),
];

const context = defineType(
  efNamespace,
  'public class DbContext : IDisposable, IAsyncDisposable',
  'A session with a database. It allows one operation at a time.',
  [
    ...mechanics,
    member('protected DbContext() { FillSets(); }', 'Makes one, and gives each `DbSet` property a value.'),
    member(
      'public DbContext(DbContextOptions options) : this() { this.options = options; }',
      'Makes one for a database.',
    ),
    member(
      'protected virtual void OnConfiguring(DbContextOptionsBuilder optionsBuilder) { }',
      'Chooses the database, at the first use.',
    ),
    member('public DatabaseFacade Database => new DatabaseFacade(this);', 'The database as a whole.'),
    member(
      'public virtual DbSet<TEntity> Set<TEntity>() where TEntity : class => new DbSet<TEntity>(this);',
      'The table of a type.',
    ),
    ...marks.flatMap(({ name, state, doc }) => [
      member(
        `public virtual EntityEntry<TEntity> ${name}<TEntity>(TEntity entity) where TEntity : class { Mark(entity, "${state}"); return new EntityEntry<TEntity>(entity); }`,
        `${doc} the entity.`,
      ),
      ...['params object[]', 'IEnumerable<object>'].map((list) =>
        member(
          `public virtual void ${name}Range(${list} entities) { foreach (object entity in entities) Mark(entity, "${state}"); }`,
          `${doc} the entities.`,
        ),
      ),
    ]),
    member(
      `public virtual async ValueTask<EntityEntry<TEntity>> AddAsync<TEntity>(TEntity entity, ${tokenParameter}) where TEntity : class => Add(entity);`,
      'The same as `Add`.',
    ),
    member(
      'public virtual int SaveChanges() => PrepareSave() ? Run("SaveChanges", Commit) : 0;',
      'Writes the changes, blocking meanwhile, and tells how many rows.',
    ),
    member(
      `public virtual async Task<int> SaveChangesAsync(${tokenParameter}) =>
        PrepareSave() ? await RunAsync("SaveChangesAsync", Commit, cancellationToken).ConfigureAwait(false) : 0;`,
      'Writes the changes, and tells how many rows.',
    ),
    member(
      'public virtual void Dispose()',
      'Ends the session. Any later use throws, as does an operation that is under way.',
      function* ({ runtime }, self: UnitOfWork) {
        yield* runtime.step(self, 'write');
        self.isDisposed = true;
      },
    ),
    member('public virtual ValueTask DisposeAsync() { Dispose(); return default; }', 'Ends the session.'),
  ],
  { allocate: (type) => new UnitOfWork(type) },
);

export const dbContextTypes: readonly NativeType[] = [
  context,
  defineType(`${efNamespace}.Infrastructure`, 'public class DatabaseFacade', 'The database of a context, as a whole.', [
    hidden('private readonly DbContext context;'),
    hidden('internal DatabaseFacade(DbContext context) { this.context = context; }'),
    ...[
      {
        name: 'EnsureCreated',
        body: 'context.Open()',
        doc: 'Does nothing, since tables appear when they are first used.',
      },
      { name: 'EnsureDeleted', body: 'context.Wipe()', doc: 'Removes every row.' },
    ].flatMap(({ name, body, doc }) => [
      member(`public bool ${name}() { ${body}; return true; }`, doc),
      member(`public Task<bool> ${name}Async(${tokenParameter}) => Task.FromResult(${name}());`, doc),
    ]),
  ]),
  defineType(
    `${efNamespace}.ChangeTracking`,
    'public class EntityEntry<TEntity> where TEntity : class',
    'An entity that a context watches.',
    [
      hidden('internal EntityEntry(TEntity entity) { Entity = entity; }'),
      member('public TEntity Entity { get; }', 'The entity.'),
    ],
  ),
];
