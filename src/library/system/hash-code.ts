import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member } from '../declare';
import { hashOf } from '../protocols';
import { combineHashes } from './fields';

function* combine({ vm, typeArguments }: Call, ...values: Value[]): Routine<number> {
  let hash = values.length;
  for (const [index, value] of values.entries())
    hash = combineHashes(hash, yield* hashOf(vm, value, typeArguments[index]));
  return hash;
}

function combiner(count: number): LibraryMember {
  const list = (part: (position: number) => string): string =>
    Array.from({ length: count }, (_, index) => part(index + 1)).join(', ');
  return member(
    `public static int Combine<${list((n) => `T${n}`)}>(${list((n) => `T${n} value${n}`)})`,
    'One hash code for all the values.',
    combine,
  );
}

export const hashCodeType = defineType(
  'System',
  'public struct HashCode',
  'Combines hash codes. In .NET the results change with every process.',
  [
    hidden('private int hash;'),
    ...[1, 2, 3, 4, 5, 6, 7, 8].map(combiner),
    member('public void Add<T>(T value) { hash = Combine(hash, value); }', 'Takes a value in.'),
    member(
      'public void Add<T>(T value, IEqualityComparer<T> comparer) { if (comparer == null || value == null) Add(value); else Add(comparer.GetHashCode(value)); }',
      'Takes a value in.',
    ),
    member('public int ToHashCode() => hash;', 'One hash code for all that it took in.'),
  ],
);
