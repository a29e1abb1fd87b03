import type { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import type { Span } from '../source';
import type { CoreTypes } from './core-types';
import { displayType } from './display';
import { isSubtype } from './subtyping';
import { containsError, isReferenceType, isValueType, methodsNamed, nullableUnderlying } from './type-facts';
import type { Substitution, TypeParameter, TypeSymbol } from './types';

export function hasDefaultConstructor(type: TypeSymbol): boolean {
  if (isValueType(type)) return true;
  if (type.kind === 'parameter') return type.constraints.hasConstructor;
  if (type.kind !== 'named' || type.definition.isAbstract) return false;
  return methodsNamed(type, '.ctor').some(
    ({ definition }) => definition.parameters.length === 0 && definition.accessibility === 'public',
  );
}

/** Reports the first constraint that each type argument breaks. `generic` names the type or method in messages. */
export function checkConstraints(
  core: CoreTypes,
  parameters: readonly TypeParameter[],
  substitution: Substitution,
  generic: () => string,
  span: Span,
  diagnostics: DiagnosticBag,
): void {
  for (const parameter of parameters) {
    const argument = parameter.substitute(substitution);
    if (argument === parameter || containsError(argument)) continue;
    const { isClass, isStruct, hasConstructor, types } = parameter.constraints;
    const unmet = types.map((type) => type.substitute(substitution)).find((type) => !isSubtype(core, argument, type));
    if (isClass && !isReferenceType(argument)) {
      diagnostics.report('CS0452', span, generic(), parameter.name, displayType(argument));
    } else if (isStruct && (!isValueType(argument) || nullableUnderlying(argument))) {
      diagnostics.report('CS0453', span, generic(), parameter.name, displayType(argument));
    } else if (unmet?.kind === 'named' && isMissingFromLibrary(core, argument, unmet.definition.fullName)) {
      diagnostics.unsupported(span, `${displayType(argument)} as ${displayType(unmet)}`);
    } else if (unmet) {
      const code = argument.kind === 'parameter' ? 'CS0314' : isValueType(argument) ? 'CS0315' : 'CS0311';
      diagnostics.report(code, span, generic(), displayType(unmet), parameter.name, displayType(argument));
    }
    if (hasConstructor && !hasDefaultConstructor(argument)) {
      diagnostics.report('CS0310', span, generic(), parameter.name, displayType(argument));
    }
  }
}

/** Whether the real type implements an interface that its declaration in our library leaves out. */
export function isMissingFromLibrary(core: CoreTypes, type: TypeSymbol, interfaceName: string): boolean {
  if (type.kind !== 'named' || type.definition.role !== 'library') return false;
  if (type.allInterfaces.some(({ definition }) => definition.fullName === interfaceName)) return false;
  return core.realNames.interfacesOf(type.definition.fullName)?.includes(interfaceName) ?? false;
}
