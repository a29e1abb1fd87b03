import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import { displayType } from '../../symbols/display';
import type { Namespace } from '../../symbols/scope';
import { instantiate, type NamedType } from '../../symbols/types';
import type { NameSyntax } from '../../syntax/ast';
import { qualify } from '../names';
import type { DeclarationScope } from './declaration-scope';
import { isAbsentPackage } from './imports';
import { aliasedNamespace, findName } from './lookup';

/** Names that real C# gives a meaning when no type claims them. */
const contextualTypes: ReadonlySet<string> = new Set(['dynamic', 'nint', 'nuint']);

const likelyArities = [0, 1, 2, 3, 4];

export function explainMissing(
  scope: DeclarationScope,
  syntax: NameSyntax,
  qualifier: Namespace | undefined,
  diagnostics: DiagnosticBag,
): boolean {
  const within = syntax.alias ? aliasedNamespace(scope, syntax.alias.text) : qualifier;
  const span = scope.span(syntax);
  const refused = realName(scope, syntax, within);
  if (refused) {
    diagnostics.unsupported(span, `'${refused}'`);
    return true;
  }
  if (reportWrongArity(scope, syntax, within, diagnostics)) return true;
  if (within?.name === '') diagnostics.report('CS0400', scope.span(syntax.name), syntax.name.text);
  else if (within) diagnostics.report('CS0234', span, syntax.name.text, within.name);
  return within !== undefined;
}

/** The full name of what real .NET, or a package that the code imports, would find. */
function realName(scope: DeclarationScope, syntax: NameSyntax, within: Namespace | undefined): string | undefined {
  const { universe } = scope;
  const name = syntax.name.text;
  const arity = syntax.typeArguments.length;
  const shown = arity === 0 ? name : `${name}<${','.repeat(arity - 1)}>`;
  if (scope.role === 'library') return undefined;
  if (within) {
    const isReal = universe.realNames.hasType(within.name, name, arity) || universe.isPackageNamespace(within.name);
    return isReal ? qualify(within.name, shown) : undefined;
  }
  if (contextualTypes.has(name)) return name;
  const home = universe.realNames.namespacesOf(name, arity).find((namespace) => scope.imports(namespace));
  if (home !== undefined) return qualify(home, shown);

  const imported = scope.namespaceLayers.flatMap((layer) => layer.imports().namespaces);
  if (imported.some((namespace) => isAbsentPackage(scope, namespace))) return shown;
  // Checks always import a package, and a name that they miss is most likely one that the answer lacks.
  const couldBeTypeOfPackage = scope.role !== 'checks' && /^[A-Z]/.test(name);
  return couldBeTypeOfPackage &&
    imported.some(
      (namespace) => universe.isPackageNamespace(namespace) && universe.realNames.mayPackageHave(namespace, name),
    )
    ? shown
    : undefined;
}

export function reportWrongArity(
  scope: DeclarationScope,
  syntax: NameSyntax,
  within: Namespace | NamedType | undefined,
  diagnostics: DiagnosticBag,
): boolean {
  for (const arity of syntax.typeArguments.length > 0 ? [...likelyArities].reverse() : likelyArities) {
    const found = findName(scope, syntax.name.text, arity, within);
    if (found?.kind !== 'definition') continue;
    const name = displayType(instantiate(found.definition));
    if (arity === 0) diagnostics.report('CS0308', scope.span(syntax), name, 'type');
    else diagnostics.report('CS0305', scope.span(syntax), name, 'type', String(arity));
    return true;
  }
  return false;
}
