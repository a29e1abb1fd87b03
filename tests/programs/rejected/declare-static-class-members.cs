Console.WriteLine("declarations");

static class A { int x; void F() { } A() { } protected static int y; }
