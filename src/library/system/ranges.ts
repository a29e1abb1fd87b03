import { defineType, member, type NativeType } from '../declare';
import { docs } from './common-members';

const index = defineType(
  'System',
  'public readonly struct Index : IEquatable<Index>',
  'A position from the start or the end: ^1.',
  [
    member(
      `public Index(int value, bool fromEnd = false) {
      if (value < 0) throw new ArgumentOutOfRangeException("value", "Non-negative number required.");
      Value = value;
      IsFromEnd = fromEnd;
    }`,
      'Makes a position.',
    ),
    member('public int Value { get; }', 'The distance from the start or the end.'),
    member('public bool IsFromEnd { get; }', 'Whether it counts from the end.'),
    member('public static Index Start => new Index(0);', 'The first position.'),
    member('public static Index End => new Index(0, true);', 'The position after the last.'),
    member('public static Index FromStart(int value) => new Index(value);', 'A position from the start.'),
    member('public static Index FromEnd(int value) => new Index(value, true);', 'A position from the end.'),
    member('public static implicit operator Index(int value) => new Index(value);', 'A position from the start.'),
    member('public int GetOffset(int length) => IsFromEnd ? length - Value : Value;', 'The distance from the start.'),
    member('public bool Equals(Index other) => Value == other.Value && IsFromEnd == other.IsFromEnd;', docs.equals),
    member('public override string ToString() => (IsFromEnd ? "^" : "") + Value;', docs.text),
  ],
);

const range = defineType(
  'System',
  'public readonly struct Range : IEquatable<Range>',
  'A stretch of positions: 1..^1.',
  [
    member('public Range(Index start, Index end) { Start = start; End = end; }', 'Makes a range.'),
    member('public Index Start { get; }', 'Its first position.'),
    member('public Index End { get; }', 'The position after its last.'),
    member('public static Range All => new Range(Index.Start, Index.End);', 'From the start to the end.'),
    member('public static Range StartAt(Index start) => new Range(start, Index.End);', 'From a position to the end.'),
    member('public static Range EndAt(Index end) => new Range(Index.Start, end);', 'From the start to a position.'),
    member(
      `public (int Offset, int Length) GetOffsetAndLength(int length) {
      int start = Start.GetOffset(length), end = End.GetOffset(length);
      if (start < 0 || start > end || end > length) throw new ArgumentOutOfRangeException("length");
      return (start, end - start);
    }`,
      'Where it lies in a collection of this length.',
    ),
    member('public bool Equals(Range other) => Start.Equals(other.Start) && End.Equals(other.End);', docs.equals),
    member('public override string ToString() => Start + ".." + End;', docs.text),
  ],
);

export const rangeTypes: readonly NativeType[] = [index, range];
