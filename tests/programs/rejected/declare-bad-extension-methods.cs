Console.WriteLine("declarations");

class A { static void F(this int x) { } }
static class B { static class C { static void F(this int x) { } } static void G(int y, this int x) { } }
