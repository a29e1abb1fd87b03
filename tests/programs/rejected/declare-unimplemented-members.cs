Console.WriteLine("declarations");

interface I { void F(); int P { get; set; } Task G(); void H(); void K(); event Action E; }
class A : I { public int P { get; } public void G() { } void H() { } public static void K() { } }
