/**
 * `DbSet` and its queries. Where Entity Framework takes an expression and translates it, these take a delegate and run it
 * over copies of the rows once the scripted latency has passed.
 */
import { defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { efNamespace, marks, tokenParameter } from './names';

const linq = 'System.Linq';
const source = 'this IQueryable<TSource> source';
const predicate = 'Func<TSource, bool> predicate';

const enumerators = (item: string): LibraryMember[] => [
  hidden(
    `IEnumerator<${item}> IEnumerable<${item}>.GetEnumerator() => Query.Run(this, query => query.All()).GetEnumerator();`,
  ),
  hidden(`IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<${item}>)this).GetEnumerator();`),
];

const queryTypes = [
  defineType(
    linq,
    'public interface IQueryable<out T> : IEnumerable<T>',
    'A query of a `DbContext`. Enumerating it blocks for the answer.',
  ),
  defineType(linq, 'public interface IOrderedQueryable<out T> : IQueryable<T>', 'A sorted query.'),
  defineType(efNamespace, 'internal interface IQuery<out T>', '', [
    hidden('DbContext Context { get; }'),
    hidden('string Table { get; }'),
    hidden('bool IsTracking { get; }'),
    hidden('IEnumerable<T> Rows()'),
  ]),
  defineType(efNamespace, 'internal sealed class Query<T> : IOrderedQueryable<T>, IQuery<T>', '', [
    hidden('public DbContext Context { get; init; }'),
    hidden('public string Table { get; init; }'),
    hidden('public bool IsTracking { get; init; }'),
    hidden('public Func<IEnumerable<T>> Source;'),
    hidden('public IEnumerable<T> Rows() => Source();'),
    ...enumerators('T'),
  ]),
  defineType(efNamespace, 'internal static class Query', '', [
    hidden(`public static IQuery<T> Of<T>(IQueryable<T> source) => source == null ? throw new ArgumentNullException("source")
      : source as IQuery<T> ?? throw Ui.Refusal("an IQueryable that does not come from a DbContext");`),
    hidden(`public static Query<R> Then<T, R>(IQueryable<T> source, Func<IEnumerable<T>, IEnumerable<R>> step, bool tracks = true) {
      IQuery<T> query = Of(source);
      return new Query<R> { Context = query.Context, Table = query.Table, IsTracking = query.IsTracking && tracks, Source = () => step(query.Rows()) };
    }`),
    hidden(
      'public static T One<T>(this IQuery<T> query, T row) => query.IsTracking ? query.Context.Resolve(row) : row;',
    ),
    hidden(
      'public static List<T> All<T>(this IQuery<T> query) => query.Rows().Select(row => query.One(row)).ToList();',
    ),
    hidden(`public static R Run<T, R>(IQueryable<T> source, Func<IQuery<T>, R> finish) {
      IQuery<T> query = Of(source);
      return query.Context.Run($"a query of {query.Table}", () => finish(query));
    }`),
    hidden(`public static Task<R> RunAsync<T, R>(IQueryable<T> source, Func<IQuery<T>, R> finish, CancellationToken token) {
      IQuery<T> query = Of(source);
      return query.Context.RunAsync($"a query of {query.Table}", () => finish(query), token);
    }`),
  ]),
];

function step(head: string, parameters: string, rows: string, doc: string): LibraryMember {
  const receiver = head.includes(' ThenBy') ? 'this IOrderedQueryable<TSource> source' : source;
  const item = /^\w+<(.*?)> \w+</.exec(head)?.[1];
  return member(
    `public static ${head}(${[receiver, parameters].filter(Boolean).join(', ')}) => Query.Then<TSource, ${item}>(source, rows => ${rows});`,
    doc,
  );
}

const keySelector = 'Func<TSource, TKey> keySelector';

const steps = [
  step('IQueryable<TSource> Where<TSource>', predicate, 'rows.Where(predicate)', 'Keeps the rows that match.'),
  step(
    'IQueryable<TResult> Select<TSource, TResult>',
    'Func<TSource, TResult> selector',
    'rows.Select(selector)',
    'Transforms each row.',
  ),
  step(
    'IQueryable<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>',
    keySelector,
    'rows.GroupBy(keySelector)',
    'Groups the rows.',
  ),
  step('IQueryable<TSource> Distinct<TSource>', '', 'rows.Distinct()', 'Leaves out repeats.'),
  ...['Skip', 'Take'].map((name) =>
    step(`IQueryable<TSource> ${name}<TSource>`, 'int count', `rows.${name}(count)`, `${name}s the first rows.`),
  ),
  ...['', 'Descending'].flatMap((way) => [
    step(
      `IOrderedQueryable<TSource> OrderBy${way}<TSource, TKey>`,
      keySelector,
      `rows.OrderBy${way}(keySelector)`,
      'Sorts the rows.',
    ),
    step(
      `IOrderedQueryable<TSource> ThenBy${way}<TSource, TKey>`,
      keySelector,
      `((IOrderedEnumerable<TSource>)rows).ThenBy${way}(keySelector)`,
      'Sorts rows that tie.',
    ),
  ]),
  member(
    `public static IQueryable<TSource> AsQueryable<TSource>(this IEnumerable<TSource> source) =>
    source as IQueryable<TSource> ?? throw Ui.Refusal("AsQueryable on anything but a query of a DbContext");`,
    'The same query.',
  ),
];

/** An operator that runs the query. `value` computes its result from `query`. */
interface Ending {
  readonly result: string;
  readonly name: string;
  readonly generic?: string;
  readonly parameter?: string;
  readonly value: string;
  readonly doc: string;
}

const filters = [
  { parameter: undefined, rows: 'query.Rows()' },
  { parameter: predicate, rows: 'query.Rows().Where(predicate)' },
];

const endings: readonly Ending[] = [
  ...filters.flatMap(({ parameter, rows }) => [
    ...['First', 'FirstOrDefault', 'Single', 'SingleOrDefault'].map((name) => ({
      result: 'TSource',
      name,
      parameter,
      value: `query.One(${rows}.${name}())`,
      doc: 'one row',
    })),
    { result: 'int', name: 'Count', parameter, value: `${rows}.Count()`, doc: 'the number of rows' },
    { result: 'bool', name: 'Any', parameter, value: `${rows}.Any()`, doc: 'whether there is a row' },
  ]),
  {
    result: 'bool',
    name: 'All',
    parameter: predicate,
    value: 'query.Rows().All(predicate)',
    doc: 'whether every row matches',
  },
  ...['int', 'long', 'double', 'decimal'].flatMap((number) =>
    ['Sum', 'Average'].map((name) => ({
      result: name === 'Sum' || number === 'decimal' ? number : 'double',
      name,
      parameter: `Func<TSource, ${number}> selector`,
      value: `query.Rows().${name}(selector)`,
      doc: `the ${name.toLowerCase()}`,
    })),
  ),
  ...['Min', 'Max'].map((name) => ({
    result: 'TResult',
    name,
    generic: 'TSource, TResult',
    parameter: 'Func<TSource, TResult> selector',
    value: `query.Rows().Select(selector).${name}()`,
    doc: `the ${name === 'Min' ? 'least' : 'greatest'} value`,
  })),
];

const gatherings: readonly Ending[] = [
  { result: 'List<TSource>', name: 'ToList', value: 'query.All()', doc: 'every row' },
  { result: 'TSource[]', name: 'ToArray', value: 'query.All().ToArray()', doc: 'every row' },
  {
    result: 'Dictionary<TKey, TSource>',
    name: 'ToDictionary',
    generic: 'TSource, TKey',
    parameter: keySelector,
    value: 'query.All().ToDictionary(keySelector)',
    doc: 'every row, by a key',
  },
  {
    result: 'Dictionary<TKey, TElement>',
    name: 'ToDictionary',
    generic: 'TSource, TKey, TElement',
    parameter: `${keySelector}, Func<TSource, TElement> elementSelector`,
    value: 'query.All().ToDictionary(keySelector, elementSelector)',
    doc: 'a value of every row, by a key',
  },
];

function blocking({ result, name, generic = 'TSource', parameter, value, doc }: Ending): LibraryMember {
  const parameters = [source, parameter].filter(Boolean).join(', ');
  return member(
    `public static ${result} ${name}<${generic}>(${parameters}) => Query.Run(source, query => ${value});`,
    `Blocks for ${doc}.`,
  );
}

function awaitable({ result, name, generic = 'TSource', parameter, value, doc }: Ending): LibraryMember {
  const parameters = [source, parameter, tokenParameter].filter(Boolean).join(', ');
  return member(
    `public static Task<${result}> ${name}Async<${generic}>(${parameters}) => Query.RunAsync(source, query => ${value}, cancellationToken);`,
    `Asks for ${doc}.`,
  );
}

const extensions = defineType(
  efNamespace,
  'public static class EntityFrameworkQueryableExtensions',
  'Runs a query without blocking.',
  [
    ...[...endings, ...gatherings].map(awaitable),
    member(
      `public static IQueryable<TSource> AsNoTracking<TSource>(${source}) where TSource : class => Query.Then<TSource, TSource>(source, rows => rows, false);`,
      'Gives new objects, whose changes are not saved.',
    ),
    member(
      `public static IAsyncEnumerable<TSource> AsAsyncEnumerable<TSource>(${source}) => Stream(source, default);`,
      'The rows as an async stream.',
    ),
    hidden(`private static async IAsyncEnumerable<T> Stream<T>(IQueryable<T> source, [EnumeratorCancellation] CancellationToken token) {
    foreach (T row in await source.ToListAsync(token).ConfigureAwait(false)) yield return row;
  }`),
  ],
);

const findDoc = 'The entity with a key, or null. One that the context has read before needs no query.';

const dbSet = defineType(
  efNamespace,
  'public class DbSet<TEntity> : IQueryable<TEntity>, IQuery<TEntity> where TEntity : class',
  'A table.',
  [
    hidden('private readonly DbContext context;'),
    hidden('internal DbSet(DbContext context) { this.context = context; }'),
    hidden('DbContext IQuery<TEntity>.Context => context;'),
    hidden('string IQuery<TEntity>.Table => typeof(TEntity).Name;'),
    hidden('bool IQuery<TEntity>.IsTracking => true;'),
    hidden('IEnumerable<TEntity> IQuery<TEntity>.Rows() => context.Rows<TEntity>();'),
    ...enumerators('TEntity'),
    ...marks.flatMap(({ name, doc }) => [
      member(`public EntityEntry<TEntity> ${name}(TEntity entity) => context.${name}(entity);`, `${doc} the entity.`),
      ...['params TEntity[]', 'IEnumerable<TEntity>'].map((list) =>
        member(
          `public void ${name}Range(${list} entities) { foreach (TEntity entity in entities) context.${name}(entity); }`,
          `${doc} the entities.`,
        ),
      ),
    ]),
    member(
      `public ValueTask<EntityEntry<TEntity>> AddAsync(TEntity entity, ${tokenParameter}) => context.AddAsync(entity);`,
      'The same as `Add`.',
    ),
    member(
      `public async Task AddRangeAsync(IEnumerable<TEntity> entities, ${tokenParameter}) { AddRange(entities); }`,
      'The same as `AddRange`.',
    ),
    hidden(
      'private static object KeyIn(object[] keyValues) => keyValues?.Length == 1 ? keyValues[0] : throw Ui.Refusal("Find with anything but one key");',
    ),
    member(
      `public TEntity Find(params object[] keyValues) {
      object key = KeyIn(keyValues);
      return context.Tracked<TEntity>(key) ?? Query.Run(this, query => context.Stored<TEntity>(key));
    }`,
      findDoc,
    ),
    member(
      'public ValueTask<TEntity> FindAsync(params object[] keyValues) => FindAsync(keyValues, default(CancellationToken));',
      findDoc,
    ),
    member(
      `public ValueTask<TEntity> FindAsync(object[] keyValues, CancellationToken cancellationToken) {
      object key = KeyIn(keyValues);
      TEntity known = context.Tracked<TEntity>(key);
      return known != null ? new ValueTask<TEntity>(known) : new ValueTask<TEntity>(Query.RunAsync(this, query => context.Stored<TEntity>(key), cancellationToken));
    }`,
      findDoc,
    ),
  ],
);

export const queryingTypes: readonly NativeType[] = [
  ...queryTypes,
  defineType(linq, 'public static class Queryable', 'Builds and runs the queries of a `DbContext`.', [
    ...steps,
    ...endings.map(blocking),
  ]),
  extensions,
  dbSet,
];
