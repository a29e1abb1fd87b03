import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import type { SourceRole } from '../../source';
import { displayType } from '../../symbols/display';
import type { Namespace } from '../../symbols/scope';
import type { NamedType, TypeSymbol } from '../../symbols/types';
import type { UsingDirective } from '../../syntax/ast';
import type { DeclarationScope } from './declaration-scope';
import { resolveNamespaceOrType } from './resolve-type';

/** What the using directives of a file or of a namespace declaration bring into scope. */
export interface Imports {
  readonly namespaces: readonly string[];
  readonly staticTypes: readonly NamedType[];
  readonly aliases: ReadonlyMap<string, TypeSymbol | Namespace>;
}

export const noImports: Imports = { namespaces: [], staticTypes: [], aliases: new Map() };

/** Those of `dotnet new console`. */
export const implicitUsings: readonly string[] = [
  'System',
  'System.Collections.Generic',
  'System.IO',
  'System.Linq',
  'System.Net.Http',
  'System.Threading',
  'System.Threading.Tasks',
];

export function implicitImports(role: SourceRole): Imports {
  return { ...noImports, namespaces: role === 'checks' ? [...implicitUsings, 'Xunit', 'AwaitLab'] : implicitUsings };
}

export function mergeImports(all: readonly Imports[]): Imports {
  return {
    namespaces: [...new Set(all.flatMap((imports) => imports.namespaces))],
    staticTypes: [...new Set(all.flatMap((imports) => imports.staticTypes))],
    aliases: new Map(all.flatMap((imports) => [...imports.aliases])),
  };
}

/** Resolves the directives when first asked. While that goes on, they import nothing. */
export function lazyImports(resolve: () => Imports): () => Imports {
  let imports: Imports | undefined;
  return () => {
    if (!imports) {
      imports = noImports;
      imports = resolve();
    }
    return imports;
  };
}

/** `scope` is that of the directives' namespace without them: one directive never affects its neighbour. */
export function resolveUsings(
  directives: readonly UsingDirective[],
  scope: DeclarationScope,
  diagnostics: DiagnosticBag,
): Imports {
  const namespaces: string[] = [];
  const staticTypes: NamedType[] = [];
  const aliases = new Map<string, TypeSymbol | Namespace>();
  for (const { alias, isStatic, target: syntax } of directives) {
    const target = resolveNamespaceOrType(scope, syntax, diagnostics);
    const span = scope.span(syntax);
    if (alias) {
      if (aliases.has(alias.text)) diagnostics.report('CS1537', scope.span(alias), alias.text);
      else aliases.set(alias.text, target);
    } else if (target.kind !== 'namespace') {
      if (target.kind === 'named' && isStatic) staticTypes.push(target);
      else if (target.kind !== 'error') diagnostics.report('CS0138', span, displayType(target));
    } else if (isStatic) {
      diagnostics.report('CS7007', span, target.name);
    } else if (namespaces.includes(target.name)) {
      const repeatsImplicit = scope.namespaceLayers.length === 1 && implicitUsings.includes(target.name);
      if (!repeatsImplicit) diagnostics.report('CS0105', span, target.name);
    } else {
      if (isAbsentPackage(scope, target.name)) diagnostics.unsupported(span, `the namespace '${target.name}'`);
      namespaces.push(target.name);
    }
  }
  return { namespaces, staticTypes, aliases };
}

/** Whether the namespace comes from a package of which the simulator has nothing at all. */
export function isAbsentPackage({ universe, viewers }: DeclarationScope, namespace: string): boolean {
  if (viewers.some((viewer) => universe.hasDeclaredNamespace(namespace, viewer))) return false;
  return universe.isPackageNamespace(namespace) && !universe.realNames.isNamespace(namespace);
}
