/** What the collections that are not thread-safe share: a version, race reports, and their usual complaints. */
import type { Machine } from '../../vm/machine';
import type { Routine, Thrown } from '../../vm/routine';
import { type ArrayValue, ObjectValue, type Value } from '../../vm/values';
import { type Body, type Call, hidden, type LibraryMember, member } from '../declare';
import { argumentError, argumentOutOfRange, invalidOperation, rangeMessages, required } from '../errors';
import { reportAccess } from './race-reports';

export const generic = 'System.Collections.Generic';

export class CollectionObject extends ObjectValue {
  /** Counts the changes that end the enumerations under way. */
  version = 0;
}

/** A result that is at hand, or, where C# must be called, a routine that gives it. */
export type Eventually<Result extends Value> = Result | Routine<Result>;

export function reading(body: Body): Body {
  return reportAccess(body, false);
}

export function writing(body: Body): Body {
  return reportAccess(body, true);
}

/** A member that reads its collection. */
export function reader(signature: string, doc: string, body: Body): LibraryMember {
  return member(signature, doc, reading(body));
}

/** A member that changes its collection. */
export function writer(signature: string, doc: string, body: Body): LibraryMember {
  return member(signature, doc, writing(body));
}

export function modifiedDuringEnumeration(vm: Machine): Thrown {
  return invalidOperation(vm, 'Collection was modified; enumeration operation may not execute.');
}

export function checkIndex(vm: Machine, index: number, length: number): number {
  if (index >= 0 && index < length) return index;
  throw argumentOutOfRange(vm, 'index', rangeMessages.belowLength);
}

export function checkCount(vm: Machine, count: number, name: string): number {
  if (count >= 0) return count;
  throw argumentOutOfRange(vm, name, 'Non-negative number required.');
}

export const noRoomMessages = {
  forAll: 'Destination array is not long enough to copy all the items in the collection. Check array index and length.',
  forRange: rangeMessages.offsetAndLength,
} as const;

export function checkRange(vm: Machine, index: number, count: number, length: number): void {
  if (checkCount(vm, index, 'index') + checkCount(vm, count, 'count') <= length) return;
  throw argumentError(vm, rangeMessages.offsetAndLength);
}

export function copyInto(
  vm: Machine,
  items: readonly Value[],
  array: ArrayValue | null,
  start: number,
  tooShort?: string,
): void {
  const target = required(vm, array, 'array').items;
  if (checkCount(vm, start, 'arrayIndex') + items.length > target.length) {
    if (tooShort) throw argumentError(vm, tooShort);
    const message =
      "Destination array was not long enough. Check the destination index, length, and the array's lower bounds.";
    throw argumentError(vm, message, 'destinationArray');
  }
  vm.charge(items.length);
  for (const [offset, item] of items.entries()) target[start + offset] = item;
}

/** `CopyTo` for a collection whose items, in order, are given by `itemsOf`. */
export function copyTo<Self>(
  element: string,
  itemsOf: (self: Self, call: Call) => readonly Value[],
  tooShort?: string,
): LibraryMember {
  return reader(
    `public void CopyTo(${element}[] array, int arrayIndex)`,
    'Copies the items into an array.',
    (call: Call, self: Self, array: ArrayValue | null, start: number) =>
      copyInto(call.vm, itemsOf(self, call), array, start, tooShort),
  );
}

/** The non-generic `ICollection`, for a type that has `Count` and can be enumerated. */
export const untypedCollection: readonly LibraryMember[] = [
  hidden('bool ICollection.IsSynchronized => false;'),
  hidden('object ICollection.SyncRoot => this;'),
  hidden(
    'void ICollection.CopyTo(Array array, int index) { foreach (var item in this) array.SetValue(item, index++); }',
  ),
];

/** The non-generic `IList`, for a type that is an `IList<T>`. */
export const untypedList: readonly LibraryMember[] = [
  ...untypedCollection,
  ...[
    'object IList.this[int index] { get => this[index]; set => ((IList<T>)this)[index] = (T)value; }',
    'bool IList.IsFixedSize => ((IList<T>)this).IsReadOnly;',
    'bool IList.IsReadOnly => ((IList<T>)this).IsReadOnly;',
    'int IList.Add(object value) { ((IList<T>)this).Add((T)value); return Count - 1; }',
    'void IList.Clear() => ((IList<T>)this).Clear();',
    'bool IList.Contains(object value) => ((IList)this).IndexOf(value) >= 0;',
    'int IList.IndexOf(object value) => value is T || (value == null && default(T) == null) ? IndexOf((T)value) : -1;',
    'void IList.Insert(int index, object value) => ((IList<T>)this).Insert(index, (T)value);',
    'void IList.Remove(object value) { if (((IList)this).Contains(value)) ((IList<T>)this).Remove((T)value); }',
    'void IList.RemoveAt(int index) => ((IList<T>)this).RemoveAt(index);',
  ].map((signature) => hidden(signature)),
];

/** The explicit members with which an `ICollection<T>` or `IList<T>` refuses every change. */
export function refusingChanges(element: string, message: string, contract: 'ICollection' | 'IList'): LibraryMember[] {
  const collection = `ICollection<${element}>`;
  const changes = [
    `void ${collection}.Add(${element} item)`,
    `void ${collection}.Clear()`,
    `bool ${collection}.Remove(${element} item)`,
  ];
  if (contract === 'IList') {
    changes.push(
      `void IList<${element}>.Insert(int index, ${element} item)`,
      `void IList<${element}>.RemoveAt(int index)`,
    );
  }
  return [
    hidden(`bool ${collection}.IsReadOnly => true;`),
    ...changes.map((change) => hidden(`${change} => throw new NotSupportedException("${message}");`)),
  ];
}
