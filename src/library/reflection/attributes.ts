import type { Attribute, MemberDefinition } from '../../compiler/symbols/definitions';
import { methodsNamed } from '../../compiler/symbols/type-facts';
import type { NamedType, TypeSymbol } from '../../compiler/symbols/types';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import { unsupported } from '../errors';
import { typeText } from '../system/type-names';

/** An attribute's arguments are never bound, so only a literal of exactly the wanted type can be read. */
function literalOf({ value }: Attribute['args'][number], type: TypeSymbol | undefined): Value | undefined {
  if (value.kind !== 'literal' || value.literal.type !== type?.keyword) return undefined;
  const { literal } = value;
  if (literal.type === 'int') return Number(literal.value);
  return literal.type === 'string' || literal.type === 'bool' ? literal.value : undefined;
}

function* instantiateAttribute(vm: Machine, type: NamedType, { args }: Attribute): Routine {
  for (const method of methodsNamed(type, '.ctor')) {
    const values = args.map((argument, at) =>
      argument.name ? undefined : literalOf(argument, method.parameters[at]?.type),
    );
    if (method.parameters.length === args.length && values.every((value) => value !== undefined))
      return yield* vm.construct(method, ...values);
  }
  throw unsupported(`reading a ${typeText(type)} whose arguments are not plain literals`);
}

export function* findAttribute(vm: Machine, member: MemberDefinition, type: TypeSymbol): Routine {
  const isInherited = 'isOverride' in member && member.isOverride;
  if (type.kind === 'named' && member.owner.role !== 'library' && type.definition.name === 'AsyncStateMachineAttribute')
    return member.kind === 'method' && member.isAsync ? vm.allocate(type) : null;
  if (type.kind !== 'named' || type.definition.role === 'library' || type.definition.isAbstract || isInherited)
    throw unsupported(`reading a ${typeText(type)} from ${member.name}`);
  const attribute = member.attributes.find(({ name }) => name === type.definition.name.replace(/Attribute$/, ''));
  return attribute ? yield* instantiateAttribute(vm, type, attribute) : null;
}
