/** The locals and members that a bare name can mean in code. */
import type { Binder } from '../compiler/binding/binder';
import type { LocalScope, LocalSymbol } from '../compiler/binding/local-scope';
import type { TypeDefinition } from '../compiler/symbols/definitions';
import { instantiate } from '../compiler/symbols/types';
import type { Entity } from './entity';
import { membersOf } from './members';

/** The nearest first. A variable counts once its declaration lies before `offset`. */
export function valuesInScope(binder: Binder, offset: number): Entity[] {
  const entities: Entity[] = [];
  for (let scope: LocalScope | undefined = binder.locals; scope; scope = scope.parent) {
    for (const { name, symbol } of scope.entries.values()) {
      const isHoisted =
        symbol.kind === 'function' || (symbol.kind === 'variable' && symbol.variable.origin === 'parameter');
      const entity = isHoisted || name.end <= offset ? localEntity(name.text, symbol) : undefined;
      if (entity) entities.push(entity);
    }
  }
  for (let type: TypeDefinition | undefined = binder.member.owner; type; type = type.container) {
    const hasInstance = binder.instance === 'available' && type === binder.member.owner;
    entities.push(...membersOf(binder, instantiate(type), ({ isStatic }) => isStatic || hasInstance));
    for (const field of hasInstance ? type.fields : []) {
      if (field.backs === 'parameter')
        entities.push({ kind: 'value', name: field.name, type: field.type, origin: 'parameter' });
    }
  }
  return [
    ...entities,
    ...binder.scope.staticImports.flatMap((type) => membersOf(binder, type, ({ isStatic }) => isStatic)),
  ];
}

export function localEntity(name: string, symbol: LocalSymbol): Entity | undefined {
  switch (symbol.kind) {
    case 'pending':
      return undefined;
    case 'variable':
      return { kind: 'value', name, type: symbol.variable.type, origin: symbol.variable.origin };
    case 'constant':
    case 'range':
      return { kind: 'value', name, type: symbol.value.type, origin: symbol.kind };
    case 'function':
      return { kind: 'methods', name, methods: [instantiate(symbol.definition.owner).method(symbol.definition)] };
  }
}
