Console.WriteLine($"{sbyte.MinValue} {byte.MaxValue} {short.MinValue} {ushort.MaxValue} {int.MinValue} {uint.MaxValue} {long.MaxValue} {ulong.MaxValue}");
Console.WriteLine($"{float.MinValue} {double.MinValue} {decimal.MinValue} {double.PositiveInfinity} {double.IsFinite(1)} {float.IsNaN(float.NaN)}");
Console.WriteLine($"{1.CompareTo(5)} {((byte)1).CompareTo(5)} {2L.CompareTo(1)} {true.CompareTo(false)} {5.Equals(5L)} {5L.Equals(5)} {int.Max(1, 2)} {int.IsEvenInteger(4)} {42.GetHashCode()}");
