/** Operators on async streams that must see every item first, and can then leave the work to `Enumerable`. */
import { defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { keySelector } from './operator';

const stream = 'IAsyncEnumerable<TSource>';
const source = `this ${stream} source`;
const token = 'CancellationToken cancellationToken = default';

function buffered(head: string, parameters: string, doc: string): LibraryMember {
  const name = /(\w+)<[\w, ]+>$/.exec(head)?.[1];
  const [list, argument] = parameters ? [`, ${parameters}`, `, ${parameters.split(' ').at(-1)}`] : ['', ''];
  return member(
    `public static ${head}(${source}${list}) => AsyncBuffer.Then(source, items => Enumerable.${name}(items${argument}));`,
    doc,
  );
}

function reduced(result: string, name: string, doc: string): LibraryMember {
  return member(
    `public static async ValueTask<${result}> ${name}Async<TSource, TKey>(${source}, ${keySelector}, IComparer<TKey> comparer = null, ${token}) =>
      Enumerable.${name}(await ToListAsync(source, cancellationToken), keySelector, comparer);`,
    doc,
  );
}

export const bufferedOperators: readonly LibraryMember[] = [
  buffered(`${stream} Reverse<TSource>`, '', 'The items from last to first.'),
  buffered(`${stream} TakeLast<TSource>`, 'int count', 'The last items.'),
  buffered('IAsyncEnumerable<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>', keySelector, 'Groups by a key.'),
  buffered(
    'IAsyncEnumerable<KeyValuePair<TKey, int>> CountBy<TSource, TKey>',
    keySelector,
    'How many items have each key.',
  ),
  ...['', 'Descending'].flatMap((way) => [
    member(
      `public static IOrdered${stream.slice(1)} Order${way}<TSource>(${source}) => OrderBy${way}(source, item => item);`,
      'Sorts the items.',
    ),
    member(
      `public static IOrdered${stream.slice(1)} OrderBy${way}<TSource, TKey>(${source}, ${keySelector}, IComparer<TKey> comparer = null) =>
        new SortedStream<TSource>(source, items => Enumerable.OrderBy${way}(items, keySelector, comparer));`,
      'Sorts by a key.',
    ),
    member(
      `public static IOrdered${stream.slice(1)} ThenBy${way}<TSource, TKey>(this IOrdered${stream.slice(1)} source, ${keySelector}, IComparer<TKey> comparer = null) =>
        ((SortedStream<TSource>)source).Then(sorted => Enumerable.ThenBy${way}(sorted, keySelector, comparer));`,
      'Breaks ties by a key.',
    ),
  ]),
  reduced('TSource', 'MaxBy', 'The item with the largest key.'),
  reduced('TSource', 'MinBy', 'The item with the smallest key.'),
];

export const bufferTypes: readonly NativeType[] = [
  defineType(
    'System.Linq',
    'public interface IOrderedAsyncEnumerable<out TElement> : IAsyncEnumerable<TElement>',
    'A sorted async stream.',
  ),
  defineType('System.Linq', 'internal static class AsyncBuffer', '', [
    hidden(`public static async IAsyncEnumerable<TResult> Then<T, TResult>(IAsyncEnumerable<T> source, Func<IEnumerable<T>, IEnumerable<TResult>> step, [EnumeratorCancellation] ${token}) {
      foreach (TResult item in step(await AsyncEnumerable.ToListAsync(source, cancellationToken))) yield return item;
    }`),
  ]),
  defineType('System.Linq', 'internal sealed class SortedStream<T> : IOrderedAsyncEnumerable<T>', '', [
    hidden('private readonly IAsyncEnumerable<T> _source'),
    hidden('private readonly Func<IEnumerable<T>, IOrderedEnumerable<T>> _sort'),
    hidden(
      'public SortedStream(IAsyncEnumerable<T> source, Func<IEnumerable<T>, IOrderedEnumerable<T>> sort) { _source = source; _sort = sort; }',
    ),
    hidden(
      'public SortedStream<T> Then(Func<IOrderedEnumerable<T>, IOrderedEnumerable<T>> refine) => new(_source, items => refine(_sort(items)));',
    ),
    hidden(
      `public IAsyncEnumerator<T> GetAsyncEnumerator(${token}) => AsyncBuffer.Then<T, T>(_source, _sort).GetAsyncEnumerator(cancellationToken);`,
    ),
  ]),
];
