/**
 * Writes values as a debugger does. It reads fields directly: no `ToString`, getter or enumerator runs, and none of the
 * library's formatters, which charge the run for their work.
 */
import { Decimal } from '../compiler/numerics/decimal';
import type { FieldDefinition } from '../compiler/symbols/definitions';
import { displayType } from '../compiler/symbols/display';
import { asLibraryType, tupleElements, withoutNullable } from '../compiler/symbols/type-facts';
import type { NamedType, TypeSymbol } from '../compiler/symbols/types';
import { HashTable } from '../library/collections/hash-table';
import { ListObject } from '../library/collections/list';
import { LineObject } from '../library/collections/queue-and-stack';
import { StringBuilderObject } from '../library/text/string-builder';
import { Store } from '../library/threading/concurrent-stores';
import { StripedTable } from '../library/threading/striped-table';
import { TokenSource, TokenValue } from '../runtime/cancellation';
import { TaskObject } from '../runtime/tasks/task';
import { ValueTaskValue } from '../runtime/tasks/value-task';
import { fieldsOf } from '../vm/inspect';
import type { Machine } from '../vm/machine';
import { ArrayValue, Box, ExceptionValue, ObjectValue, Ref, StructValue, type Value } from '../vm/values';

const longestText = 60;
const mostItems = 6;
const mostFields = 4;
/** Below this depth, an object is only named. That also ends any cycle. */
const deepest = 2;
const ticksPerMs = 10_000;

type Reader = Pick<Machine, 'constantOf' | 'core'>;

export function showValue(vm: Reader, value: Value, declared: TypeSymbol, depth = 0): string {
  const type = withoutNullable(declared);
  if (value === null) return 'null';
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'boolean' || value instanceof Decimal) return String(value);
  if (typeof value !== 'object') return showNumber(vm, value, type);
  if (value instanceof Box) return showValue(vm, value.value, value.type, depth);
  if (value instanceof Ref) return showValue(vm, value.get(), type, depth);
  if (value instanceof TokenValue) return value.source?.isCanceled ? 'cancelled' : 'not cancelled';
  if (value instanceof ValueTaskValue) {
    return value.task ? showObject(vm, value.task, depth) : `ValueTask (${succeeded(vm, value.result, type, depth)})`;
  }
  if (value instanceof ArrayValue) {
    const { items, type: arrayType } = value;
    return listed(items.length, depth, (index) => showValue(vm, items[index], arrayType.element, depth + 1));
  }
  if (value instanceof ObjectValue) return showObject(vm, value, depth);
  return value instanceof StructValue ? showFields(vm, value, depth, type) : typeName(type);
}

export function quoted(text: string): string {
  return text.length > longestText ? `${JSON.stringify(text.slice(0, longestText))}…` : JSON.stringify(text);
}

export function showException({ type, message }: ExceptionValue): string {
  return message && !isOfChecks(type) ? `${typeName(type)} (${quoted(message)})` : typeName(type);
}

/** The result of a task that has succeeded, if its type has one. */
export function resultOf(vm: Reader, { type, result }: TaskObject, depth = 1): string | undefined {
  return type.typeArguments.length > 0 ? showValue(vm, result, type.typeArguments[0], depth) : undefined;
}

function isOfChecks(type: TypeSymbol): boolean {
  if (type.kind === 'array') return isOfChecks(type.element);
  return type.kind === 'named' && (type.definition.role === 'checks' || type.typeArguments.some(isOfChecks));
}

function typeName(type: TypeSymbol): string {
  return isOfChecks(type) ? 'an object from the check' : displayType(type);
}

function showNumber(vm: Reader, value: number | bigint, type: TypeSymbol): string {
  if (type.keyword === 'char') return `'${JSON.stringify(String.fromCharCode(Number(value))).slice(1, -1)}'`;
  if (type.keyword === 'float') return shortestFloat(Number(value));
  if (type.kind !== 'named' || type.keyword) return String(value);
  if (asLibraryType(type, 'System.TimeSpan')) return `${Number(value) / ticksPerMs} ms`;
  if (type.definition.kind !== 'enum' || isOfChecks(type)) return typeName(type);
  const member = type.definition.members.find((field) => field.kind === 'field' && vm.constantOf(field) === value);
  return member?.name ?? String(value);
}

function shortestFloat(value: number): string {
  for (let digits = 1; digits < 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return String(rounded);
  }
  return String(Number(value.toPrecision(9)));
}

function listed(count: number, depth: number, showItem: (index: number) => string): string {
  if (count > 0 && depth >= deepest) return counted(count);
  const items = Array.from({ length: Math.min(count, mostItems) }, (_, index) => showItem(index));
  return `[${items.join(', ')}${count > mostItems ? `, … ${count} in all` : ''}]`;
}

function counted(count: number): string {
  return `[${count} ${count === 1 ? 'item' : 'items'}]`;
}

function succeeded(vm: Reader, result: Value, type: TypeSymbol, depth: number): string {
  const [resultType] = type.kind === 'named' ? type.typeArguments : [];
  return resultType && depth < deepest ? `result ${showValue(vm, result, resultType, depth + 1)}` : 'succeeded';
}

function showObject(vm: Reader, value: ObjectValue, depth: number): string {
  const { type } = value;
  if (type.definition.role === 'checks') return typeName(type);
  if (value instanceof TaskObject) {
    const kind = value.outcome?.kind ?? 'unfinished';
    return `Task (${kind === 'succeeded' ? succeeded(vm, value.result, type, depth) : kind === 'canceled' ? 'cancelled' : kind})`;
  }
  if (value instanceof ExceptionValue) return showException(value);
  if (value instanceof StringBuilderObject) return quoted(value.text);
  if (value instanceof TokenSource) return value.isCanceled ? 'cancelled' : 'not cancelled';
  if (value instanceof Store) return counted(value.count);
  const inside = innerState(value);
  if (inside !== undefined) return inside instanceof TaskObject ? showObject(vm, inside, depth) : inside;
  const [first = vm.core.of('object'), second] = libraryBase(type).typeArguments;
  const show = (item: Value, itemType = first): string => showValue(vm, item, itemType, depth + 1);
  if (value instanceof ListObject) return listed(value.items.length, depth, (index) => show(value.items[index]));
  if (value instanceof LineObject) return listed(value.count, depth, (index) => show(value.at(index)));
  if (value instanceof HashTable) {
    const entries = value.slots.slice(0, 100 * mostItems).filter((entry) => entry !== undefined);
    if (entries.length < Math.min(value.count, mostItems)) return counted(value.count);
    return listed(value.count, depth, (index) => {
      const { key, value: item } = entries[index];
      return second ? `${show(key)}: ${show(item, second)}` : show(key);
    });
  }
  return showFields(vm, value, depth, type);
}

/** Of the library's objects whose classes are its own business, the one thing about them that a learner looks for. */
function innerState(value: ObjectValue): string | TaskObject | undefined {
  const { name } = libraryBase(value.type).definition;
  if (name === 'SemaphoreSlim' && 'count' in value) return `SemaphoreSlim (${value.count} free)`;
  if (name === 'TaskCompletionSource' && 'task' in value && value.task instanceof TaskObject) return value.task;
  const isTable = name === 'ConcurrentDictionary' && 'table' in value;
  return isTable && value.table instanceof StripedTable ? counted(value.table.count) : undefined;
}

function libraryBase(type: NamedType): NamedType {
  return type.definition.role === 'library' || !type.baseType ? type : libraryBase(type.baseType);
}

/** `declared` has the names of a tuple's elements, which the value's own type lacks. */
function showFields(vm: Reader, value: ObjectValue | StructValue, depth: number, declared: TypeSymbol): string {
  const { type } = value;
  const isPair = asLibraryType(type, 'System.Collections.Generic.KeyValuePair`2') !== undefined;
  if (isOfChecks(type)) return typeName(type);
  if (tupleElements(type) || isPair) {
    const names = declared.kind === 'named' ? declared.tupleNames : undefined;
    const parts = fieldsOf(value).map((field, index) => {
      const name = names?.[index];
      return `${name ? `${name}: ` : ''}${showValue(vm, field.value, field.type, depth + 1)}`;
    });
    return `(${parts.join(', ')})`;
  }
  const { isAnonymous } = type.definition;
  const fields = fieldsOf(value).filter(({ field }) => isAnonymous || isOpen(field));
  const name = isAnonymous ? '' : `${typeName(type)} `;
  if (fields.length === 0 || depth >= deepest) return name.trim() || '{ … }';
  const parts = fields
    .slice(0, mostFields)
    .map((field) => `${field.name} = ${showValue(vm, field.value, field.type, depth + 1)}`);
  return `${name}{ ${parts.join(', ')}${fields.length > mostFields ? ', …' : ''} }`;
}

/** All of the learner's own fields, and what the support code makes public. The library's are not .NET's real ones. */
export function isOpen({ owner, name }: FieldDefinition): boolean {
  if (owner.role !== 'support') return owner.role === 'learner';
  return owner.membersNamed(name).some(({ accessibility }) => accessibility === 'public');
}
