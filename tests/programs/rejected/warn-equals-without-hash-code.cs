Console.WriteLine(new Key().Equals(null));
class Key { public override bool Equals(object? other) => other is Key; }
