import { defineType, hidden, member, type NativeType } from '../declare';

export const arrayPoolTypes: readonly NativeType[] = [
  defineType('System.Buffers', 'public abstract class ArrayPool<T>', 'Lends out arrays.', [
    member('protected ArrayPool() { }', 'For subclasses.'),
    member('public static ArrayPool<T> Shared { get; } = new SharedArrayPool<T>();', 'The pool of the whole process.'),
    member('public abstract T[] Rent(int minimumLength);', 'An array at least this long, which may hold old items.'),
    member('public abstract void Return(T[] array, bool clearArray = false);', 'Takes an array back.'),
  ]),
  defineType('System.Buffers', 'internal sealed class SharedArrayPool<T> : ArrayPool<T>', '', [
    hidden('private readonly List<T[]> _free = new List<T[]>();'),
    hidden(
      'private static int Rounded(int length) { long size = 16; while (size < length) size *= 2; return (int)Math.Min(size, int.MaxValue); }',
    ),
    hidden(`public override T[] Rent(int minimumLength) {
      ArgumentOutOfRangeException.ThrowIfNegative(minimumLength, "minimumLength");
      if (minimumLength == 0) return Array.Empty<T>();
      lock (_free) {
        int at = _free.FindLastIndex(array => array.Length == Rounded(minimumLength));
        if (at < 0) return new T[Rounded(minimumLength)];
        T[] found = _free[at];
        _free.RemoveAt(at);
        return found;
      }
    }`),
    hidden(`public override void Return(T[] array, bool clearArray = false) {
      if ((array ?? throw new ArgumentNullException("array")).Length == 0) return;
      if (clearArray) Array.Clear(array);
      if (array.Length != Rounded(array.Length)) throw new ArgumentException("The buffer is not associated with this pool and may not be returned to it.", "array");
      lock (_free) _free.Add(array);
    }`),
  ]),
];
