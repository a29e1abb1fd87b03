import { defineType, member } from '../declare';
import { docs, orderInterfaces, orderMembers, parseMembers, Unparsed } from './common-members';
import { primitiveOrder } from './numbers/number-members';

export function readBoolean(text: string): boolean | Unparsed {
  const word = /^[\s\0]*(true|false)[\s\0]*$/i.exec(text)?.[1];
  return word ? word.toLowerCase() === 'true' : new Unparsed(`String '${text}' was not recognized as a valid Boolean.`);
}

export const booleanType = defineType(
  'System',
  `public readonly struct Boolean : ${orderInterfaces('bool')}`,
  'True or false: bool.',
  [
    member('public static readonly string TrueString = "True";', 'The text of true.'),
    member('public static readonly string FalseString = "False";', 'The text of false.'),
    member('public override string ToString()', 'True or False.', (_, self: boolean) => (self ? 'True' : 'False')),
    member('public string ToString(IFormatProvider provider) => ToString();', docs.text),
    ...orderMembers('bool', primitiveOrder),
    ...parseMembers('bool', 'string value', (_, text) => readBoolean(text)),
  ],
);
