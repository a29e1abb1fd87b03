Console.WriteLine("declarations");

class A { void F(int a, int a) { } void G(params int[] a, int b) { } void H(params int a) { } void I(int a = 1, int b) { } void J(ref int a = 1) { } void K(Console c) { } Console L() => null; Console m; }
