/**
 * The objects that lazy operators return. .NET lets them answer `Last`, `ElementAt`, `Skip` and the like without a full
 * pass, so a selector may run fewer times than it seems to. A selector that starts a task makes that visible, so the
 * same shortcuts are taken here (collections/linq-shortcuts).
 */
import { untypedEnumerator } from '../collections/enumerator';
import { unprintableSequence } from '../collections/iterators';
import { defineType, hidden, type LibraryMember, type NativeType } from '../declare';

export function defineSequence(
  header: string,
  signatures: readonly string[],
  more: readonly LibraryMember[] = [],
): NativeType {
  return defineType('System.Linq', `internal ${header}`, '', [
    ...signatures.map((signature) => hidden(signature)),
    ...more,
  ]);
}

const sequence = defineSequence(
  'class Sequence<T> : IEnumerable<T>',
  [
    'protected readonly IEnumerable<T> _items',
    'public Sequence(IEnumerable<T> items) { _items = items; }',
    'public IEnumerator<T> GetEnumerator() => _items.GetEnumerator();',
    'public virtual bool TryAt(int index, out T item) => Shortcuts.TryAt(_items, index, out item);',
    'public virtual bool TryLast(out T item) => Shortcuts.TryLast(_items, out item);',
    // Its length, if that can be had without running anything; otherwise -1.
    'public virtual int KnownCount => -1;',
    'public virtual int CountItems() => Enumerable.Count(_items);',
    'public virtual bool Holds(T value) => Enumerable.Contains(_items, value, null);',
    // Whether a Select that is applied to it passes a Skip or Take on, and so leaves the skipped items alone.
    'public virtual bool TakesSlices => true;',
    'public virtual IEnumerable<T> Slice(int skip, int take) => null;',
  ],
  [untypedEnumerator, unprintableSequence],
);

const shortcuts = defineSequence('static class Shortcuts', [
  `public static int KnownCount<T>(IEnumerable<T> source) =>
    source is ICollection<T> typed ? typed.Count : source is Sequence<T> sequence ? sequence.KnownCount : source is ICollection untyped ? untyped.Count : -1;`,
  'public static int Count<T>(IEnumerable<T> source) => KnownCount(source) is int known && known >= 0 ? known : Enumerable.Count(source);',
  `public static bool TryAt<T>(IEnumerable<T> source, int index, out T item) {
    item = default;
    if (index < 0) return false;
    if (source is IList<T> list) {
      if (index >= list.Count) return false;
      item = list[index];
      return true;
    }
    if (source is Sequence<T> sequence) return sequence.TryAt(index, out item);
    using (var items = source.GetEnumerator()) {
      while (items.MoveNext()) if (index-- == 0) { item = items.Current; return true; }
    }
    return false;
  }`,
  `public static bool TryLast<T>(IEnumerable<T> source, out T item) {
    if (source is IList<T> list) return TryAt(list, list.Count - 1, out item);
    if (source is Sequence<T> sequence) return sequence.TryLast(out item);
    item = default;
    bool found = false;
    foreach (T next in source) { item = next; found = true; }
    return found;
  }`,
  `public static bool TryFirst<T>(IEnumerable<T> source, Func<T, bool> predicate, out T item) {
    foreach (T next in source) if (predicate(next)) { item = next; return true; }
    item = default;
    return false;
  }`,
  `public static bool TryLast<T>(IEnumerable<T> source, Func<T, bool> predicate, out T item) {
    if (source is IList<T> list) return TryFirst(Backwards(list), predicate, out item);
    return TryLast(Filter(source, predicate), out item);
  }`,
  `public static bool TrySingle<T>(IEnumerable<T> source, string what, out T item) {
    item = default;
    bool found = false;
    foreach (T next in source) {
      if (found) throw new InvalidOperationException("Sequence contains more than one " + what);
      item = next;
      found = true;
    }
    return found;
  }`,
  `public static bool TakesSlices<T>(IEnumerable<T> source) =>
    source is IList<T> || (source is Sequence<T> sequence && sequence.TakesSlices);`,
  // A negative `take` stands for all the rest.
  `public static IEnumerable<T> Slice<T>(IEnumerable<T> source, int skip, int take) {
    if (take == 0) return new T[0];
    if (source is IList<T> list) {
      Func<int> count = () => Math.Max(0, take < 0 ? list.Count - skip : Math.Min(take, list.Count - skip));
      return View(count, index => list[skip + index]);
    }
    return (source as Sequence<T>)?.Slice(skip, take) ?? new PartSequence<T>(source, skip, take);
  }`,
  `public static IEnumerable<T> Part<T>(IEnumerable<T> source, int skip, int take) {
    using (var items = source.GetEnumerator()) {
      for (; skip > 0; skip--) if (!items.MoveNext()) yield break;
      for (; take != 0 && items.MoveNext(); take--) yield return items.Current;
    }
  }`,
  'public static IEnumerable<T> View<T>(Func<int> count, Func<int, T> at) => new ListView<T>(count, at, ByIndex(count, at));',
  'private static IEnumerable<T> ByIndex<T>(Func<int> count, Func<int, T> at) { for (int i = 0; i < count(); i++) yield return at(i); }',
  'public static IEnumerable<T> Backwards<T>(IList<T> list) { for (int i = list.Count - 1; i >= 0; i--) yield return list[i]; }',
  `public static IEnumerable<T> Filter<T>(IEnumerable<T> source, Func<T, bool> predicate) {
    foreach (T item in source) if (predicate(item)) yield return item;
  }`,
]);

const selected = defineSequence('sealed class SelectSequence<TSource, T> : Sequence<T>', [
  'private readonly IEnumerable<TSource> _source',
  'private readonly Func<TSource, T> _selector',
  `public SelectSequence(IEnumerable<TSource> source, Func<TSource, T> selector) : base(Iterate(source, selector)) {
    _source = source;
    _selector = selector;
  }`,
  `private static IEnumerable<T> Iterate(IEnumerable<TSource> source, Func<TSource, T> selector) {
    foreach (TSource item in source) yield return selector(item);
  }`,
  'private bool Give(bool found, TSource from, out T item) { item = found ? _selector(from) : default; return found; }',
  'public override bool TryAt(int index, out T item) => Give(Shortcuts.TryAt(_source, index, out TSource from), from, out item);',
  'public override bool TryLast(out T item) => Give(Shortcuts.TryLast(_source, out TSource from), from, out item);',
  'public override int KnownCount => _source is IList<TSource> list ? list.Count : (_source as Sequence<TSource>)?.KnownCount ?? -1;',
  'public override bool TakesSlices => Shortcuts.TakesSlices(_source);',
  `public override IEnumerable<T> Slice(int skip, int take) =>
    TakesSlices ? new SelectSequence<TSource, T>(Shortcuts.Slice(_source, skip, take), _selector) : null;`,
]);

const filtered = defineSequence('sealed class WhereSequence<T> : Sequence<T>', [
  'private readonly IEnumerable<T> _source',
  'private readonly Func<T, bool> _predicate',
  `public WhereSequence(IEnumerable<T> source, Func<T, bool> predicate) : base(Shortcuts.Filter(source, predicate)) {
    _source = source;
    _predicate = predicate;
  }`,
  'public IEnumerable<T> And(Func<T, bool> predicate) => new WhereSequence<T>(_source, item => _predicate(item) && predicate(item));',
  `public override bool TryLast(out T item) =>
    _source is T[] || _source is List<T> ? Shortcuts.TryLast(_source, _predicate, out item) : base.TryLast(out item);`,
  'public override bool TakesSlices => false;',
]);

const joined = defineSequence('sealed class ConcatSequence<T> : Sequence<T>', [
  'private readonly IEnumerable<T> _first',
  'private readonly IEnumerable<T> _second',
  'public ConcatSequence(IEnumerable<T> first, IEnumerable<T> second) : base(Iterate(first, second)) { _first = first; _second = second; }',
  `private static IEnumerable<T> Iterate(IEnumerable<T> first, IEnumerable<T> second) {
    foreach (T item in first) yield return item;
    foreach (T item in second) yield return item;
  }`,
  `public override bool TryAt(int index, out T item) =>
    index == 0 ? Shortcuts.TryAt(_first, 0, out item) || Shortcuts.TryAt(_second, 0, out item) : base.TryAt(index, out item);`,
  'public override bool TryLast(out T item) => Shortcuts.TryLast(_second, out item) || Shortcuts.TryLast(_first, out item);',
  'public override int CountItems() => checked(Shortcuts.Count(_first) + Shortcuts.Count(_second));',
  'public override int KnownCount => Shortcuts.KnownCount(_first) < 0 || Shortcuts.KnownCount(_second) < 0 ? -1 : CountItems();',
]);

const reversed = defineSequence('sealed class ReverseSequence<T> : Sequence<T>', [
  'private readonly IEnumerable<T> _source',
  'public ReverseSequence(IEnumerable<T> source) : base(Iterate(source)) { _source = source; }',
  `private static IEnumerable<T> Iterate(IEnumerable<T> source) {
    var items = new List<T>(source);
    for (int i = items.Count - 1; i >= 0; i--) yield return items[i];
  }`,
  'public override bool TryAt(int index, out T item) => index == 0 ? Shortcuts.TryLast(_source, out item) : base.TryAt(index, out item);',
  'public override bool TryLast(out T item) => Shortcuts.TryAt(_source, 0, out item);',
  'public override int KnownCount => Shortcuts.KnownCount(_source);',
  'public override bool Holds(T value) => Enumerable.Contains(_source, value);',
]);

const part = defineSequence('sealed class PartSequence<T> : Sequence<T>', [
  'private readonly IEnumerable<T> _source',
  'private readonly int _skip',
  'private readonly int _take',
  'public PartSequence(IEnumerable<T> source, int skip, int take) : base(Shortcuts.Part(source, skip, take)) { _source = source; _skip = skip; _take = take; }',
  `public override bool TryAt(int index, out T item) =>
    Shortcuts.TryAt(_source, _take >= 0 && index >= _take ? -1 : _skip + index, out item);`,
]);

const defaulted = defineSequence('sealed class DefaultIfEmptySequence<T> : Sequence<T>', [
  'private readonly IEnumerable<T> _source',
  'private readonly T _default',
  'public DefaultIfEmptySequence(IEnumerable<T> source, T value, IEnumerable<T> items) : base(items) { _source = source; _default = value; }',
  'public override bool TryLast(out T item) { if (!Shortcuts.TryLast(_source, out item)) item = _default; return true; }',
]);

export const sequenceTypes: readonly NativeType[] = [
  sequence,
  shortcuts,
  selected,
  filtered,
  joined,
  reversed,
  part,
  defaulted,
];
