import { defineType, member, type NativeType } from '../declare';
import { dictionaryTypes, setTypes } from './keyed';
import { immutable, listTypes } from './lists';

const map = 'ImmutableDictionary<TKey, TValue>';

const interlocked = defineType(
  immutable,
  'public static class ImmutableInterlocked',
  'Changes a shared immutable collection without a lock.',
  [
    member(
      `public static bool Update<T>(ref T location, Func<T, T> transformer) where T : class {
      for (T seen = Volatile.Read(ref location); ; ) {
        T next = transformer(seen);
        if (next == seen) return false;
        T found = Interlocked.CompareExchange(ref location, next, seen);
        if (found == seen) return true;
        seen = found;
      }
    }`,
      'Replaces the value, starting again if another thread did so first.',
    ),
    member(
      `public static bool TryAdd<TKey, TValue>(ref ${map} location, TKey key, TValue value) => Update(ref location, all => all.ContainsKey(key) ? all : all.Add(key, value));`,
      'Adds a key, unless it is there.',
    ),
    member(
      `public static TValue GetOrAdd<TKey, TValue>(ref ${map} location, TKey key, Func<TKey, TValue> valueFactory) {
      if (Volatile.Read(ref location).TryGetValue(key, out TValue value)) return value;
      value = valueFactory(key);
      Update(ref location, all => { if (!all.TryGetValue(key, out TValue held)) return all.Add(key, value); value = held; return all; });
      return value;
    }`,
      'The value of a key, which is added if need be.',
    ),
    member(
      `public static TValue AddOrUpdate<TKey, TValue>(ref ${map} location, TKey key, TValue addValue, Func<TKey, TValue, TValue> updateValueFactory) {
      TValue value = addValue;
      Update(ref location, all => all.SetItem(key, value = all.TryGetValue(key, out TValue held) ? updateValueFactory(key, held) : addValue));
      return value;
    }`,
      'Adds a key, or changes its value.',
    ),
  ],
);

export const immutableTypes: readonly NativeType[] = [
  ...listTypes,
  ...dictionaryTypes(''),
  ...dictionaryTypes('Sorted'),
  ...setTypes('Hash'),
  ...setTypes('Sorted'),
  interlocked,
];
