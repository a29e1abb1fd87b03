Console.WriteLine("declarations");

class A { int x; int x; void F() { } int F() => 1; void A() { } }
