Console.WriteLine("declarations");

struct A { A a; }
struct B { B? b; }
struct C { int x = 1; }
