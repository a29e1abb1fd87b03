/** How `foreach` walks a collection. */
import type { BoundExpression } from '../../bound/expressions';
import type { BoundStatement } from '../../bound/statements';
import { displayType } from '../../symbols/display';
import { interfacesOf } from '../../symbols/subtyping';
import { asLibraryType, isValueType, nullableUnderlying } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import { type Binder, report } from '../binder';
import { coerce } from '../conversions/apply';
import { awaitValue } from '../expressions/await';
import { accessElement } from '../expressions/element-access';
import { tryCallByName } from '../expressions/invocation';
import { findReadable, onValue } from '../expressions/member-access';
import { refuseIfUnmodelled } from '../expressions/missing-members';
import { lengthOf } from '../expressions/ranges';
import { typeTest } from '../expressions/type-operators';
import { assign, hold, intLiteral, intOperation, retype, temporary } from '../nodes';
import { byValue } from '../overloads/arguments';
import { taskResult } from '../task-types';
import { group, when } from './builders';
import { disposal } from './using';

export interface Enumeration {
  readonly start: readonly BoundExpression[];
  readonly moveNext: BoundExpression;
  readonly current: BoundExpression;
  readonly dispose: BoundStatement | undefined;
}

/** Reports why, and gives undefined, if the value cannot be enumerated. */
export function planEnumeration(binder: Binder, value: BoundExpression, isAsync: boolean): Enumeration | undefined {
  const underlying = nullableUnderlying(value.type);
  const collection = underlying ? coerce(binder, value, underlying) : value;
  const { type, span } = collection;
  if (type.kind === 'error') return undefined;
  if (!isAsync && ((type.kind === 'array' && type.rank === 1) || type.keyword === 'string'))
    return byIndex(binder, collection);
  const enumerator = getEnumerator(binder, collection, isAsync);
  if (enumerator) return byEnumerator(binder, enumerator, isAsync, type.kind === 'array' ? type.element : undefined);
  const name = isAsync ? 'GetAsyncEnumerator' : 'GetEnumerator';
  if (refuseIfUnmodelled(binder, type, name, span)) return undefined;
  if (getEnumerator(binder, collection, !isAsync))
    report(binder, isAsync ? 'CS8415' : 'CS8414', span, displayType(type), name);
  else report(binder, isAsync ? 'CS8411' : taskResult(type) ? 'CS1579_await' : 'CS1579', span, displayType(type), name);
  return undefined;
}

function byIndex(binder: Binder, collection: BoundExpression): Enumeration | undefined {
  const { core } = binder;
  const { span } = collection;
  const start: BoundExpression[] = [];
  const items = hold(start, collection);
  const length = lengthOf(binder, items);
  if (!length) return undefined;
  const count = hold(start, length);
  const index = temporary(count.type, span);
  start.push(assign(index, intLiteral(core, -1, span)));
  const moveNext = intOperation(
    core,
    assign(index, intOperation(core, index, '+', intLiteral(core, 1, span))),
    '<',
    count,
  );
  return {
    start,
    moveNext,
    current: accessElement(binder, onValue(items), [byValue(index)], span),
    dispose: undefined,
  };
}

function getEnumerator(binder: Binder, collection: BoundExpression, isAsync: boolean): BoundExpression | undefined {
  const name = isAsync ? 'GetAsyncEnumerator' : 'GetEnumerator';
  const contracts = isAsync
    ? ['System.Collections.Generic.IAsyncEnumerable`1']
    : ['System.Collections.Generic.IEnumerable`1', 'System.Collections.IEnumerable'];
  const implemented = interfacesOf(binder.core, collection.type);
  const contract = contracts.flatMap((fullName) => implemented.filter((type) => asLibraryType(type, fullName)))[0];
  return (
    tryCallByName(binder, collection, name, []) ??
    (contract && tryCallByName(binder, coerce(binder, collection, contract), name, []))
  );
}

/** `element` is for a multi-dimensional array, whose enumerator gives its items as objects. */
function byEnumerator(
  binder: Binder,
  source: BoundExpression,
  isAsync: boolean,
  element: TypeSymbol | undefined,
): Enumeration | undefined {
  const { span, type } = source;
  const enumerator = temporary(type, span);
  const step = tryCallByName(binder, enumerator, isAsync ? 'MoveNextAsync' : 'MoveNext', []);
  const moveNext = step && isAsync ? awaitValue(binder, step, span) : step;
  const current = findReadable(binder, enumerator, 'Current');
  if (!current || moveNext?.type.keyword !== 'bool') {
    report(binder, isAsync ? 'CS8412' : 'CS0202', span, displayType(type));
    return undefined;
  }
  const disposable = binder.core.named('System.IDisposable');
  const mightBeDisposable = !isAsync && type.kind === 'named' && !type.definition.isSealed && !isValueType(type);
  const dispose =
    disposal(binder, enumerator, isAsync, span) ??
    (mightBeDisposable
      ? when(
          typeTest(binder, enumerator, disposable),
          disposal(binder, retype(enumerator, disposable), false, span) ?? group([], span),
        )
      : undefined);
  return {
    start: [assign(enumerator, source)],
    moveNext,
    current: element ? coerce(binder, current, element) : current,
    dispose,
  };
}
