/** The properties of extension blocks, whose accessors are extension methods named `get_X` and `set_X`. */

import type { BoundExpression } from '../../bound/expressions';
import type { PropertyDefinition } from '../../symbols/definitions';
import { displayType } from '../../symbols/display';
import type { NameSyntax, Node } from '../../syntax/ast';
import type { Binder } from '../binder';
import { invalid, report, spanOf } from '../binder';
import type { Argument } from '../overloads/arguments';
import { byValue } from '../overloads/arguments';
import { passArguments } from '../overloads/pass-arguments';
import type { Resolution } from '../overloads/resolve';
import { resolveGroup } from '../overloads/resolve';
import type { Container } from './member-access';
import { methodGroup, plainName } from './member-access';

export function bindExtensionProperty(
  binder: Binder,
  left: Container,
  name: NameSyntax,
  at: Node,
): BoundExpression | undefined {
  const { text } = name.name;
  const span = spanOf(binder, at);
  const resolve = (
    prefix: string,
    args: readonly Argument[],
  ): Extract<Resolution, { kind: 'resolved' }> | undefined => {
    const accessor = plainName({ ...name.name, text: prefix + text });
    const resolution = resolveGroup(binder, methodGroup(binder, left, [], accessor, at), args);
    return resolution.kind === 'resolved' ? resolution : undefined;
  };
  const get = resolve('get_', []);
  const set = resolve('set_', [byValue({ kind: 'defaultLiteral', span })]);
  const found = get ?? set;
  if (!found) {
    const [meant] = binder.scope.extensionMethods(`get_${text}`).flat();
    if (!meant || !left.receiver || binder.scope.extensionMethods(text).length > 0) return undefined;
    const names = [
      displayType(left.container),
      text,
      `${meant.owner.name}.${text}`,
      displayType(meant.parameters[0].type),
    ];
    return invalid(binder, at, [left.receiver, report(binder, 'CS1929', left.receiver.span, ...names)]);
  }
  const { method } = found.match;
  const [getter, setter] = [get?.match.method, set?.match.method];
  const type = getter?.returnType ?? method.parameters[1].type;
  const property: PropertyDefinition = {
    ...method.definition,
    kind: 'property',
    name: text,
    type,
    parameters: [],
    getter: getter?.definition,
    setter: setter?.definition,
    isInitOnly: false,
    isRequired: false,
    backingField: undefined,
  };
  const args = passArguments(binder, found.match, found.args, at).slice(0, 1);
  return { kind: 'property', receiver: undefined, property, getter, setter, args, type, span };
}
