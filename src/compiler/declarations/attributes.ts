import type { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import type { Attribute } from '../symbols/definitions';
import { asLibraryType, baseChain } from '../symbols/type-facts';
import type { Attribute as AttributeSyntax, NameSyntax } from '../syntax/ast';
import type { DeclarationScope } from './scopes/declaration-scope';
import { reportMissingName, resolveNamespaceOrType } from './scopes/resolve-type';

/** Real attributes that change what a program does, in ways that the simulator does not model. */
// biome-ignore format: a table
const unmodelled: ReadonlySet<string> = new Set([
  'AsyncMethodBuilder', 'CollectionBuilder', 'DefaultParameterValue', 'DllImport', 'FieldOffset', 'GeneratedRegex',
  'InlineArray', 'InterpolatedStringHandler', 'LibraryImport', 'ModuleInitializer', 'Optional',
  'OverloadResolutionPriority',
]);

function lastName({ name }: AttributeSyntax): NameSyntax {
  return name.kind === 'name' ? name : name.right;
}

export function simpleName(syntax: AttributeSyntax): string {
  return lastName(syntax).name.text.replace(/(?<=.)Attribute$/, '');
}

/** Keeps those written without a target or with the given one, such as `field`. All of them are checked. */
export function declareAttributes(
  syntax: readonly AttributeSyntax[],
  scope: DeclarationScope,
  diagnostics: DiagnosticBag,
  target?: string,
): Attribute[] {
  if (scope.file.role !== 'library') {
    for (const attribute of syntax) scope.universe.check(() => checkAttribute(attribute, scope, diagnostics));
  }
  return syntax
    .filter((attribute) => !attribute.target || attribute.target.text === target)
    .map((attribute) => ({
      name: simpleName(attribute),
      args: [...attribute.arguments, ...attribute.properties].map(({ name, value }) => ({ name: name?.text, value })),
    }));
}

function checkAttribute(syntax: AttributeSyntax, scope: DeclarationScope, diagnostics: DiagnosticBag): void {
  const within = syntax.name.kind === 'name' ? undefined : resolveNamespaceOrType(scope, syntax.name.left, diagnostics);
  if (within && within.kind !== 'namespace' && within.kind !== 'named') return;
  const written = lastName(syntax);
  const suffixed = { ...written, name: { ...written.name, text: `${simpleName(syntax)}Attribute` } };
  const found = scope.lookUp(suffixed, within, diagnostics);
  const isOwn = found?.kind === 'named' && found.definition.role !== 'library';
  const isReal = (): boolean =>
    scope.universe.realNames
      .namespacesOf(suffixed.name.text, written.typeArguments.length)
      .some((it) => (within?.kind === 'namespace' ? within.name === it : scope.imports(it)));

  if (!isOwn && (found || isReal())) {
    if (changesBehaviour(syntax, scope))
      diagnostics.unsupported(scope.span(syntax), `the attribute [${simpleName(syntax)}]`);
    return;
  }
  const type = found ?? scope.lookUp(written, within, diagnostics);
  if (!type) reportMissingName(scope, suffixed, within, diagnostics);
  else if (type.kind === 'named' && !baseChain(type).some((base) => asLibraryType(base, 'System.Attribute'))) {
    diagnostics.report('CS0616', scope.span(syntax.name), type.definition.name);
  }
}

function changesBehaviour(syntax: AttributeSyntax, scope: DeclarationScope): boolean {
  const name = simpleName(syntax);
  const text = scope.file.text.slice(syntax.start, syntax.end);
  if (name === 'Conditional') return !/"(DEBUG|TRACE)"/.test(text);
  return unmodelled.has(name);
}
