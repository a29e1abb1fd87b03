import type { Variable } from '../../bound/functions';
import type { BoundStatement } from '../../bound/statements';
import type { Span } from '../../source';
import type { FieldDefinition } from '../../symbols/definitions';
import { type Binder, thisType } from '../binder';
import { assign, fieldUse, use } from '../nodes';
import { combineDelegates } from '../operators/built-in';
import { evaluate } from '../statements/builders';

/** The accessor of an auto-property or of a field-like event. */
export function bindAutoAccessor(
  binder: Binder,
  accessor: 'get' | 'set' | 'add' | 'remove',
  field: FieldDefinition,
  value: Variable | undefined,
): BoundStatement {
  // Subscribing is atomic in .NET, and library code is never interrupted at a field.
  const isAtomic = accessor === 'add' || accessor === 'remove';
  const span: Span = isAtomic ? { ...field.span, file: { ...field.span.file, role: 'library' } } : field.span;
  const type = thisType(binder);
  const storage = fieldUse(field.isStatic ? undefined : { kind: 'this', type, span }, type, field, span);
  if (accessor === 'get' || !value) return { kind: 'return', span, value: storage };
  const given = use(value, span);
  return evaluate(
    assign(
      storage,
      isAtomic ? combineDelegates(binder, accessor === 'add' ? '+' : '-', [storage, given], span) : given,
    ),
  );
}
