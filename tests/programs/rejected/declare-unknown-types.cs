Console.WriteLine("declarations");

class A { List a; Random<int> b; List<int, int> c; System d; A.B e; var f = 1; List<> g; List<Console> h; Stopwatch i; Nullable<string> j; Foo<int> k; }
