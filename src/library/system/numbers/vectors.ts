import { defineType, member, type NativeType } from '../../declare';

function vector(axes: readonly string[]): NativeType {
  const self = `Vector${axes.length}`;
  const each = (part: (axis: string) => string, separator = ', '): string => axes.map(part).join(separator);
  const pair = `${self} left, ${self} right`;
  const points = `${self} value1, ${self} value2`;
  return defineType(
    'System.Numerics',
    `public struct ${self} : IEquatable<${self}>, IFormattable`,
    `A point or direction with ${axes.length} coordinates.`,
    [
      ...axes.map((axis) => [`float ${axis};`, 'A coordinate.']),
      [
        `${self}(${each((axis) => `float ${axis.toLowerCase()}`)}) { ${each((axis) => `${axis} = ${axis.toLowerCase()};`, ' ')} }`,
        'Makes one.',
      ],
      [`${self}(float value) : this(${each(() => 'value')}) { }`, 'Makes one whose coordinates are equal.'],
      [`static ${self} Zero => default;`, 'All zeros.'],
      [`static ${self} One => new(1);`, 'All ones.'],
      ...axes.map((unit) => [
        `static ${self} Unit${unit} => new(${each((axis) => (axis === unit ? '1' : '0'))});`,
        'One step along an axis.',
      ]),
      ...[...'+-*/'].map((symbol) => [
        `static ${self} operator ${symbol}(${pair}) => new(${each((axis) => `left.${axis} ${symbol} right.${axis}`)});`,
        'Coordinate by coordinate.',
      ]),
      ...[...'*/'].map((symbol) => [
        `static ${self} operator ${symbol}(${self} left, float right) => left ${symbol} new ${self}(right);`,
        'Scales it.',
      ]),
      [`static ${self} operator *(float left, ${self} right) => right * left;`, 'Scales it.'],
      [`static ${self} operator -(${self} value) => value * -1;`, 'The opposite direction.'],
      [
        `static bool operator ==(${pair}) => ${each((axis) => `left.${axis} == right.${axis}`, ' && ')};`,
        'Whether they are equal.',
      ],
      [`static bool operator !=(${pair}) => !(left == right);`, 'Whether they differ.'],
      [
        `static float Dot(${points}) => ${each((axis) => `value1.${axis} * value2.${axis}`, ' + ')};`,
        'Their dot product.',
      ],
      ['readonly float LengthSquared() => Dot(this, this);', 'The square of its length.'],
      ['readonly float Length() => MathF.Sqrt(LengthSquared());', 'Its length.'],
      [`static float Distance(${points}) => (value1 - value2).Length();`, 'How far apart they are.'],
      [`static ${self} Normalize(${self} value) => value / value.Length();`, 'The same direction, with length one.'],
      // .NET multiplies and adds in one step, which rounds once.
      [
        `static ${self} Lerp(${points}, float amount) => new(${each((axis) => `(float)((double)value1.${axis} * (1 - amount) + value2.${axis} * amount)`)});`,
        'A point between two.',
      ],
      [`readonly bool Equals(${self} other) => this == other;`, 'Whether they are equal.'],
      ['override string ToString() => ToString("G", null);', 'Its text.'],
      ['readonly string ToString(string format) => ToString(format, null);', 'Its text in a format.'],
      [
        `readonly string ToString(string format, IFormatProvider formatProvider) => $"<${each((axis) => `{${axis}.ToString(format, formatProvider)}`)}>";`,
        'Its text in a format.',
      ],
    ].map(([signature, doc]) => member(`public ${signature}`, doc)),
  );
}

export const vectorTypes: readonly NativeType[] = [vector(['X', 'Y']), vector(['X', 'Y', 'Z'])];
