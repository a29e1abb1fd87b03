import { realMethod } from '../../src/compiler/binding/overloads/real-signatures';
import type { DeclaredType } from '../../src/compiler/declarations/declared-type';
import type { CoreTypes } from '../../src/compiler/symbols/core-types';
import { methodsOf, sameParameters } from '../../src/compiler/symbols/dispatch';
import { baseChain } from '../../src/compiler/symbols/type-facts';
import { instantiate, type NamedType } from '../../src/compiler/symbols/types';
import type { RealNamesData } from '../../src/library/real-names/index';

export interface RealMethod {
  readonly name: string;
  readonly isExtension: boolean;
  readonly shape: string;
}

interface RealType {
  readonly fullName: string;
  readonly methods: readonly RealMethod[];
}

/** The real overloads and extension methods that the library lacks, and that a program could try to call. */
export function absentSignatures(
  types: readonly RealType[],
  declared: readonly DeclaredType[],
): Pick<RealNamesData, 'extensions' | 'overloads'> {
  const byName = new Map(declared.map((type) => [type.fullName, type]));
  const namespaces = new Set(declared.map(({ namespace }) => namespace));
  const extensions: Record<string, string> = {};
  const overloads: Record<string, string> = {};
  for (const { fullName, methods } of types) {
    const ours = byName.get(fullName);
    const [, namespace, className] = /^(.*)\.(.*)$/.exec(fullName) ?? [];
    const chain = ours
      ? [...baseChain(instantiate(ours)), ...(ours.kind === 'interface' ? instantiate(ours).allInterfaces : [])]
      : [];
    for (const { name, isExtension, shape } of methods) {
      const owners = (name === '.ctor' ? chain.slice(0, 1) : chain).filter(
        (it) => it.definition.membersNamed(name).length > 0,
      );
      if (ours && owners.some((owner) => isDeclared(ours.universe.core, owner, name, shape))) continue;
      if (owners.length > 0) add(overloads, `${fullName} ${name}`, shape);
      if (isExtension && namespaces.has(namespace)) add(extensions, `${namespace} ${className} ${name}`, shape);
    }
  }
  return { extensions, overloads };
}

function isDeclared(core: CoreTypes, owner: NamedType, name: string, shape: string): boolean {
  return owner.definition
    .membersNamed(name)
    .filter(({ accessibility }) => accessibility !== 'internal' && accessibility !== 'private')
    .flatMap(methodsOf)
    .some((it) => sameParameters(owner.method(it), realMethod(core, owner, it, shape)));
}

function add(lists: Record<string, string>, key: string, shape: string): void {
  const shapes = new Set(lists[key]?.split('|')).add(shape);
  lists[key] = [...shapes].join('|');
}
