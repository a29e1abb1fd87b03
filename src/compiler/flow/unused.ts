/** The warnings about what is declared and never used. */
import type { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import { type Accessibility, type FieldDefinition, hasAttribute, type TypeDefinition } from '../symbols/definitions';
import { displayMember } from '../symbols/display';
import { isReferenceType, numericKeyword } from '../symbols/type-facts';
import type { TypeSymbol } from '../symbols/types';
import type { Usage } from './usage';

export function reportUnusedLocals(usage: Usage, diagnostics: DiagnosticBag): void {
  for (const variable of usage.variables) {
    const { origin, name, span } = variable;
    if ((origin !== 'local' && origin !== 'catch') || name === '' || usage.isRead(variable)) continue;
    diagnostics.report(origin === 'local' && usage.written.has(variable) ? 'CS0219' : 'CS0168', span, name);
  }
  for (const definition of usage.localFunctions) {
    if (!usage.isRead(definition)) diagnostics.report('CS8321', definition.span, definition.name);
  }
}

export function reportUnusedFields(type: TypeDefinition, usage: Usage, diagnostics: DiagnosticBag): void {
  if (hasAttribute(type, 'StructLayout') || type.isAnonymous) return;
  for (const field of type.fields) {
    if (field.backs === 'parameter' && !usage.isRead(field) && !usage.readsParameter(field.span))
      diagnostics.report('CS9113', field.span, field.name);
    if (field.isConst || (field.backs !== undefined && field.backs !== 'event')) continue;
    const isPrivate = field.accessibility === 'private' || field.backs === 'event';
    const isUnread = isPrivate && !usage.isRead(field);
    const name = displayMember(field);
    if (usage.written.has(field) || field.initializer) {
      if (isUnread) diagnostics.report('CS0414', field.span, name);
    } else if (isUnread) {
      diagnostics.report(field.backs === 'event' ? 'CS0067' : 'CS0169', field.span, name);
    } else if (field.backs !== 'event' && staysInAssembly(field)) {
      diagnostics.report('CS0649', field.span, name, defaultText(field.type));
    }
  }
}

function staysInAssembly(field: FieldDefinition): boolean {
  const accessibilities: Accessibility[] = [field.accessibility];
  for (let type: TypeDefinition | undefined = field.owner; type; type = type.container) {
    accessibilities.push(type.accessibility);
  }
  return accessibilities.some((accessibility) => accessibility === 'private' || accessibility === 'internal');
}

function defaultText(type: TypeSymbol): string {
  if (isReferenceType(type)) return 'null';
  if (type.keyword === 'bool') return 'false';
  return numericKeyword(type) && type.keyword !== 'char' ? '0' : '';
}
