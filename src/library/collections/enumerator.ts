/** The `Enumerator` struct of every collection that has one. Being a struct matters: a copy keeps its own position. */
import type { Machine } from '../../vm/machine';
import { NativeStruct, type Ref, type Value } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { defaultMessages, invalidOperation } from '../errors';
import { type CollectionObject, modifiedDuringEnumeration, reading } from './collection-object';
import { reportRead } from './race-reports';

/** A collection's items, by positions that count from 0 and may have gaps. */
export interface Walk {
  readonly collection: CollectionObject;
  /** The first position from this one on that holds an item, or -1. */
  seek(position: number): number;
  at(position: number): Value;
  /** The stack, the linked list and the sorted collections have words of their own for having been changed. */
  readonly hasOwnWording?: boolean;
}

export function walkOf(collection: CollectionObject, length: () => number, at: (position: number) => Value): Walk {
  return { collection, seek: (position) => (position < length() ? position : -1), at };
}

const ended = -1;

class Cursor extends NativeStruct {
  constructor(
    readonly walk: Walk | undefined,
    readonly version: number,
    readonly next: number,
    readonly current: Value,
  ) {
    super();
  }
}

function checkedWalk(vm: Machine, { walk, version }: Cursor): Walk {
  if (!walk) throw vm.raise('System.NullReferenceException', defaultMessages.nullReference);
  if (walk.collection.version === version) return walk;
  if (!walk.hasOwnWording) throw modifiedDuringEnumeration(vm);
  throw invalidOperation(vm, 'Collection was modified after the enumerator was instantiated.');
}

function advance(call: Call, variable: Ref, blank: Value): boolean {
  const cursor = variable.get() as Cursor;
  if (cursor.walk) reportRead(call, cursor.walk.collection);
  const walk = checkedWalk(call.vm, cursor);
  const position = cursor.next === ended ? ended : walk.seek(cursor.next);
  const found = position !== ended;
  variable.set(new Cursor(walk, cursor.version, found ? position + 1 : ended, found ? walk.at(position) : blank));
  return found;
}

export function defineEnumerator(element: string, access: 'public' | 'internal' = 'public'): NativeType {
  return defineType(
    '',
    `${access} struct Enumerator : IEnumerator<${element}>`,
    'A position in the collection.',
    [
      member(
        `public ${element} Current { get; }`,
        'The item at this position.',
        (_: Call, self: Cursor): Value => self.current,
      ),
      hidden('object IEnumerator.Current => Current;'),
      member('public bool MoveNext() => Advance(ref this, default);', 'Steps to the next item, if there is one.'),
      hidden(`private static bool Advance(ref Enumerator enumerator, ${element} blank)`, advance),
      hidden('void IEnumerator.Reset() => Rewind(ref this, default);'),
      hidden(
        `private static void Rewind(ref Enumerator enumerator, ${element} blank)`,
        ({ vm }: Call, variable: Ref, blank: Value) => {
          const cursor = variable.get() as Cursor;
          variable.set(new Cursor(checkedWalk(vm, cursor), cursor.version, 0, blank));
        },
      ),
      member('public void Dispose()', 'Does nothing.', () => {}),
    ],
    {
      defaultValue: (type, vm) =>
        new Cursor(undefined, 0, 0, vm.defaultOf(vm.findMethod(type, 'get_Current', 0).returnType)),
    },
  );
}

/** The three `GetEnumerator`s of a collection that nests `defineEnumerator(element)`. */
export function enumerable<Self extends CollectionObject>(
  element: string,
  walk: (self: Self, call: Call) => Walk,
): LibraryMember[] {
  const start = (call: Call, self: Self, blank: Value): Cursor => {
    const items = walk(self, call);
    return new Cursor(items, items.collection.version, 0, blank);
  };
  return [
    member('public Enumerator GetEnumerator() => Start(default);', 'Starts a pass over the items.'),
    hidden(`private Enumerator Start(${element} blank)`, reading(start)),
    ...forwardedEnumerators(element),
  ];
}

/** The interfaces' `GetEnumerator`s, for a type whose public one returns a struct. */
export function forwardedEnumerators(element: string): LibraryMember[] {
  return [
    hidden(`IEnumerator<${element}> IEnumerable<${element}>.GetEnumerator() => GetEnumerator();`),
    untypedEnumerator,
  ];
}

export const untypedEnumerator = hidden('IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();');
