Console.WriteLine("declarations");

class A { async int F() => 1; async Task G(ref int x, out int y) { } async Task H(Span<int> s) { } async List<int> I() { } }
interface J { async Task F(); }
abstract class K { public abstract async Task F(); }
