import { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import { withinStack } from '../stack';
import type { Library } from '../symbols/library-type';
import type { Declarations } from '../symbols/scope';
import type { CompilationUnit } from '../syntax/ast';
import { AnonymousTypes } from './anonymous-types';
import { libraryFaults } from './checks/library';
import { checkType } from './checks/types';
import type { DeclaredType } from './declared-type';
import { findEntryPoint } from './entry-point';
import { ProgramTypes, withNestedTypes } from './program-types';
import { Universe } from './universe';

/** Declares the types of a program's files, and reports all that is wrong outside bodies and initializers. */
export function declareProgram(
  units: readonly CompilationUnit[],
  library: Library,
  diagnostics: DiagnosticBag,
  options: { readonly needsEntryPoint: boolean },
  base?: Universe,
): Declarations {
  const universe = new Universe(library, diagnostics, base);
  const types = universe.checkingAfterwards(() => {
    const declared = new ProgramTypes(universe, diagnostics).declare(units);
    for (const type of declared) resolveFully(type);
    return declared;
  });
  for (const type of types) withinStack(type.span, () => checkType(type, diagnostics));

  const needsEntryPoint = options.needsEntryPoint && !diagnostics.hasErrors;
  const entryPointFaults = new DiagnosticBag();
  const entryPoint = findEntryPoint(types, needsEntryPoint, entryPointFaults);
  if (needsEntryPoint && !entryPoint && units.length > 0) {
    entryPointFaults.report('CS5001', { file: units[0].file, start: 0, end: 0 });
  }
  const anonymousTypes = new AnonymousTypes(universe);
  return {
    core: universe.core,
    types,
    entryPoint,
    entryPointFaults,
    anonymousType: (names) => anonymousTypes.get(names),
  };
}

/** Declares every type and member of the library, nested types too, and reports each fault as AL0003. */
export function declareLibrary(library: Library, diagnostics: DiagnosticBag): DeclaredType[] {
  const universe = new Universe(library, diagnostics);
  const types: DeclaredType[] = [];
  for (const fullName of universe.library.fullNames) {
    const span = { file: { name: fullName, text: '' }, start: 0, end: 0 };
    const attempt = (step: () => unknown): void => {
      try {
        step();
      } catch (fault) {
        diagnostics.report('AL0003', span, fault instanceof Error ? fault.message : String(fault));
      }
    };
    attempt(() => {
      const outermost = universe.library.find(fullName);
      for (const type of outermost ? withNestedTypes(outermost) : []) {
        // One member at a time, so that one fault does not hide the next.
        for (const source of type.memberTable.declared) attempt(source.members);
        resolveFully(type);
        types.push(type);
        for (const fault of libraryFaults(type)) diagnostics.report('AL0003', span, fault);
      }
    });
  }
  return types;
}

/** Reading these resolves them, which reports their faults. */
function resolveFully(type: DeclaredType): unknown[] {
  const generics = [type, ...type.members.filter((member) => member.kind === 'method')];
  const constraints = generics.flatMap(({ typeParameters }) => typeParameters.map((it) => it.constraints));
  return [type.baseType, type.attributes, constraints];
}
