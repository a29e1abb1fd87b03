import type { MemberDefinition } from '../../symbols/definitions';
import { hasAttribute } from '../../symbols/definitions';
import { displayMember } from '../../symbols/display';
import type { Node } from '../../syntax/ast';
import { type Binder, report } from '../binder';

/** Reports the use of a member marked `[Obsolete]`, unless the code that uses it is obsolete itself. */
export function checkObsolete(binder: Binder, member: MemberDefinition, at: Node): void {
  const attribute = member.attributes.find(({ name }) => name === 'Obsolete');
  if (!attribute || hasAttribute(binder.member, 'Obsolete') || hasAttribute(binder.member.owner, 'Obsolete')) return;
  const [message, isError] = attribute.args.map(({ value }) =>
    value.kind === 'literal' && 'value' in value.literal ? value.literal.value : undefined,
  );
  const code = message === undefined ? 'CS0612' : isError === true ? 'CS0619' : 'CS0618';
  report(binder, code, at, displayMember(member), String(message));
}
