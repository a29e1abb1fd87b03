import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import type { Span } from '../../source';
import type { TypeDefinition } from '../../symbols/definitions';
import type { MemberDeclaration, Modifier, ModifierName } from '../../syntax/ast';
import { hasModifier } from '../../syntax/ast';

const access: readonly ModifierName[] = ['public', 'private', 'protected', 'internal'];
const inheritance: readonly ModifierName[] = ['abstract', 'virtual', 'override', 'sealed'];

function allowedModifiers(syntax: MemberDeclaration, owner: TypeDefinition | undefined): readonly ModifierName[] {
  const inStruct = owner?.kind === 'struct';
  const ofType: ModifierName[] = [...access, owner ? 'new' : 'file'];
  const ofFunction: ModifierName[] = ['static', 'extern', 'partial', ...(inStruct ? (['readonly'] as const) : [])];
  if (!('explicitInterface' in syntax && syntax.explicitInterface)) {
    ofFunction.push(...access, 'new', ...(inStruct ? (['override'] as const) : inheritance));
  } else if (owner?.kind === 'interface') {
    ofFunction.push('abstract');
  }
  switch (syntax.kind) {
    case 'type':
      if (syntax.keyword === 'class')
        return [...ofType, 'partial', 'abstract', 'sealed', ...(syntax.isRecord ? [] : (['static'] as const))];
      if (syntax.keyword === 'struct') return [...ofType, 'partial', 'readonly', 'ref'];
      return syntax.keyword === 'interface' ? [...ofType, 'partial'] : ofType;
    case 'delegate':
      return ofType;
    case 'field':
      if (hasModifier(syntax.modifiers, 'const')) return [...access, 'new', 'const', 'static'];
      return [...access, 'new', 'static', 'readonly', 'volatile', 'required'];
    case 'method':
      return [...ofFunction, 'async'];
    case 'property':
      return syntax.parameters ? ofFunction.filter((it) => it !== 'static') : [...ofFunction, 'required'];
    case 'event':
    case 'operator':
      return ofFunction;
    case 'constructor':
      return [...access, 'static', 'extern', 'partial'];
    case 'destructor':
    case 'enumMember':
      return [];
  }
}

/** False if it reported something, after which the rules about what modifiers mean would only repeat it. */
export function checkModifiers(
  syntax: MemberDeclaration,
  owner: TypeDefinition | undefined,
  span: Span,
  diagnostics: DiagnosticBag,
): boolean {
  const allowed = allowedModifiers(syntax, owner);
  const invalid = syntax.modifiers.filter(({ text }) => !allowed.includes(text));
  for (const { text } of invalid) diagnostics.report(text === 'async' ? 'CS0106_async' : 'CS0106', span, text);
  if (hasOneAccessibility(syntax.modifiers)) return invalid.length === 0;
  diagnostics.report('CS0107', span);
  return false;
}

function hasOneAccessibility(modifiers: readonly Modifier[]): boolean {
  const count = modifiers.filter(({ text }) => access.includes(text)).length;
  return count < 2 || (count === 2 && hasModifier(modifiers, 'protected') && !hasModifier(modifiers, 'public'));
}
