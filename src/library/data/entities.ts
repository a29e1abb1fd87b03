/** Entities as rows: their keys, copies and changed columns. */
import { baseChain, isValueType } from '../../compiler/symbols/type-facts';
import type { NamedType, TypeSymbol } from '../../compiler/symbols/types';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import type { ObjectValue } from '../../vm/values';
import { invalidOperation, unsupported } from '../errors';
import { equal } from '../protocols';

export interface Column {
  readonly name: string;
  readonly type: TypeSymbol;
}

export interface Mapping {
  readonly columns: readonly Column[];
  readonly key: Column;
}

/** The automatic properties of a class and its bases. */
export function propertiesOf(type: NamedType): Column[] {
  return baseChain(type).flatMap((link) =>
    link.definition.fields
      .filter(({ isStatic, backs }) => !isStatic && (backs === 'property' || backs === 'positionalProperty'))
      .map(({ name, type: own }) => ({ name, type: own.substitute(link.substitution).erased })),
  );
}

export function mappingOf(vm: Machine, type: NamedType): Mapping {
  const known = vm.state(mappingOf, () => new Map<NamedType, Mapping>());
  const mapping = known.get(type) ?? map(vm, type);
  known.set(type, mapping);
  return mapping;
}

function map(vm: Machine, type: NamedType): Mapping {
  const { name } = type.definition;
  const columns = propertiesOf(type);
  const navigation = columns.find((column) => !isValueType(column.type) && column.type.keyword !== 'string');
  if (navigation)
    throw unsupported(`${name}.${navigation.name} in a DbContext, whose entities may hold only values and strings`);
  const key = columns.find((column) => ['id', `${name.toLowerCase()}id`].includes(column.name.toLowerCase()));
  if (!key) throw invalidOperation(vm, `The entity type '${name}' requires a primary key to be defined.`);
  if (!['int', 'long', 'string'].includes(key.type.keyword ?? '')) {
    throw unsupported(`the key ${name}.${key.name} in a DbContext, where a key is an int, a long or a string`);
  }
  return { columns, key };
}

export type Key = number | bigint | string | null;

export function keyOf(vm: Machine, entity: ObjectValue): Key {
  return vm.getField(entity, mappingOf(vm, entity.type).key.name) as Key;
}

/** The database chooses the key of such an entity. */
export function lacksKey(vm: Machine, entity: ObjectValue): boolean {
  const key = keyOf(vm, entity);
  return key === 0 || key === 0n;
}

export function copyOf(vm: Machine, entity: ObjectValue): ObjectValue {
  const copy = vm.allocate(entity.type);
  copy.fields = [...entity.fields];
  return copy;
}

export function* changedColumns(vm: Machine, entity: ObjectValue, original: ObjectValue): Routine<Column[]> {
  const changed: Column[] = [];
  for (const column of mappingOf(vm, entity.type).columns) {
    const [now, before] = [entity, original].map((each) => vm.getField(each, column.name));
    if (!(yield* equal(vm, now, before, column.type))) changed.push(column);
  }
  return changed;
}
