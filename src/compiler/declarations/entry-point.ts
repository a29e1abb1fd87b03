import type { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import type { MethodDefinition, TypeDefinition } from '../symbols/definitions';
import { displayMember } from '../symbols/display';
import { asLibraryType } from '../symbols/type-facts';
import { topLevelMethodName } from './members/top-level';

/** Reports what is wrong with the candidates only if `isNeeded`: a library may have any number of them. */
export function findEntryPoint(
  types: readonly TypeDefinition[],
  isNeeded: boolean,
  diagnostics: DiagnosticBag,
): MethodDefinition | undefined {
  const staticMethods = (name: string): MethodDefinition[] =>
    types
      .filter((type) => type.role !== 'checks')
      .flatMap((type) => type.membersNamed(name))
      .filter((member): member is MethodDefinition => member.kind === 'method' && member.isStatic);
  const report = (
    code: 'CS7022' | 'CS0028' | 'CS0017' | 'CS4009' | 'CS8892',
    main: MethodDefinition,
    other = main,
  ): void => {
    if (isNeeded) diagnostics.report(code, main.span, displayMember(main), displayMember(other));
  };

  const mains = staticMethods('Main');
  const [topLevel] = staticMethods(topLevelMethodName);
  if (topLevel) {
    for (const main of mains) report('CS7022', main);
    return topLevel;
  }
  const misusesAsync = (main: MethodDefinition): boolean => main.isAsync && !returnsTask(main);
  const suitable = mains.filter((main) => hasEntrySignature(main) && !misusesAsync(main));
  const synchronous = suitable.filter((main) => !returnsTask(main));
  const [chosen, rival] = synchronous.length > 0 ? synchronous : suitable;
  if (!chosen) for (const main of mains) report(hasEntrySignature(main) ? 'CS4009' : 'CS0028', main);
  else if (rival) report('CS0017', chosen);
  else for (const main of suitable) if (main !== chosen) report('CS8892', main, chosen);
  return chosen;
}

function returnsTask({ returnType }: MethodDefinition): boolean {
  const task = 'System.Threading.Tasks.Task';
  const result = asLibraryType(returnType, `${task}\`1`)?.typeArguments[0];
  return result?.keyword === 'int' || asLibraryType(returnType, task) !== undefined;
}

function hasEntrySignature(main: MethodDefinition): boolean {
  const { returnType, parameters, typeParameters, owner } = main;
  if (typeParameters.length + owner.typeParameters.length > 0 || parameters.length > 1) return false;
  const takesArguments = parameters.every(
    ({ type, refKind }) =>
      refKind === 'none' && type.kind === 'array' && type.rank === 1 && type.element.keyword === 'string',
  );
  return takesArguments && (returnType.keyword === 'void' || returnType.keyword === 'int' || returnsTask(main));
}
