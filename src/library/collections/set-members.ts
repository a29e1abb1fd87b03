import { hidden, type LibraryMember, member } from '../declare';
import { setOperations, setRelations } from './interfaces';

const docs = { ...setOperations, ...setRelations };

const bodies: Readonly<Record<keyof typeof docs, string>> = {
  UnionWith: 'foreach (T item in other) Add(item);',
  IntersectWith: 'if (Count > 0) { var kept = Like(other); RemoveWhere(item => !kept.Contains(item)); }',
  ExceptWith: 'if (other == this) Clear(); else if (Count > 0) foreach (T item in other) Remove(item);',
  SymmetricExceptWith: `var shared = Like(new T[0]);
    foreach (T item in Like(other)) if (!Add(item)) shared.Add(item);
    RemoveWhere(shared.Contains);`,
  IsSubsetOf: 'return Count == 0 || Like(other).IsSupersetOf(this);',
  IsSupersetOf: 'foreach (T item in other) if (!Contains(item)) return false; return true;',
  IsProperSubsetOf: 'var set = Like(other); return set.Count > Count && set.IsSupersetOf(this);',
  IsProperSupersetOf: 'var set = Like(other); return set.Count < Count && IsSupersetOf(set);',
  Overlaps: 'if (Count > 0) foreach (T item in other) if (Contains(item)) return true; return false;',
  SetEquals: 'var set = Like(other); return set.Count == Count && IsSupersetOf(set);',
};

/** The algebra of `ISet<T>`, for a set with `Add`, `Remove`, `Contains`, `Clear` and `Comparer`. */
export function setMembers(setType: string): LibraryMember[] {
  const algebra = (Object.keys(bodies) as (keyof typeof bodies)[]).map((name) =>
    member(
      `public ${name in setRelations ? 'bool' : 'void'} ${name}(IEnumerable<T> other) {
        if (other == null) throw new ArgumentNullException("other");
        ${bodies[name]}
      }`,
      docs[name],
    ),
  );
  return [
    ...algebra,
    hidden(`private ${setType} Like(IEnumerable<T> items) => new ${setType}(items, Comparer);`),
    member(
      `public int RemoveWhere(Predicate<T> match) {
        if (match == null) throw new ArgumentNullException("match");
        int removed = 0;
        foreach (T item in new List<T>(this)) if (match(item) && Remove(item)) removed++;
        return removed;
      }`,
      'Removes the items that match, and counts them.',
    ),
    member('public void CopyTo(T[] array) => CopyTo(array, 0);', 'Copies the items into an array.'),
    hidden('bool ICollection<T>.IsReadOnly => false;'),
    hidden('void ICollection<T>.Add(T item) => Add(item);'),
  ];
}
