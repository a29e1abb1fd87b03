import { Decimal } from '../../numerics/decimal';
import type { LiteralExpression } from '../../syntax/ast';
import { type Binder, report, spanOf } from '../binder';
import { convert } from '../conversions/convert';
import { intLiteral, literal } from '../nodes';
import type { Operand } from '../operands';

export function bindLiteral(binder: Binder, syntax: LiteralExpression): Operand {
  const { core } = binder;
  const span = spanOf(binder, syntax);
  const token = syntax.literal;
  switch (token.type) {
    case 'null':
      return { kind: 'null', span };
    case 'int':
    case 'uint':
      return literal(Number(token.value), core.of(token.type), span);
    case 'decimal': {
      const value = Decimal.parse(token.value);
      return value ? literal(value, core.of('decimal'), span) : report(binder, 'CS0594', syntax, 'decimal');
    }
    case 'utf8': {
      const byte = core.of('byte');
      const items = [...new TextEncoder().encode(token.value)].map((value) => literal(value, byte, span));
      const lengths = [intLiteral(core, items.length, span)];
      return convert(
        binder,
        { kind: 'newArray', type: byte.arrayOf(), lengths, items, span },
        core.named('System.ReadOnlySpan`1', byte),
      );
    }
    default:
      return literal(token.value, core.of(token.type), span);
  }
}
