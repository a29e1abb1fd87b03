import { displayType } from '../../compiler/symbols/display';
import type { NamedType } from '../../compiler/symbols/types';
import type { ObjectValue } from '../../vm/values';
import type { Body, Call } from '../declare';

/** `part` is what is accessed, when that is less than the whole collection. */
export function report(
  { vm, runtime }: Call,
  collection: ObjectValue,
  isWrite: boolean,
  part: object = collection,
): void {
  if (!vm.observer) return;
  const names = vm.state(report, () => new Map<NamedType, string>());
  const name = names.get(collection.type) ?? displayType(collection.type);
  names.set(collection.type, name);
  runtime.access(part, isWrite, name);
}

export function reportRead(call: Call, collection: ObjectValue): void {
  report(call, collection, false);
}

export function reportWrite(call: Call, collection: ObjectValue): void {
  report(call, collection, true);
}

/** An instance member's body that first tells the race detector what it does to its receiver. */
export function reportAccess(body: Body, isWrite: boolean): Body {
  // No member that is reported takes more than three arguments, and naming them spares each call an array.
  return (call, self, first, second, third) => {
    report(call, self, isWrite);
    return body(call, self, first, second, third);
  };
}
