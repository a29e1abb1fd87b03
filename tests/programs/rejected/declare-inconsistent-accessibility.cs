Console.WriteLine("declarations");

class A { }
public class B : A { public A F(A a) => a; public A X; public A Y { get; } public event Action<A> Z; }
public delegate A D(A a);
