Console.WriteLine("declarations");

class A<T> where T : IComparable<T>, new() { }
class B { A<object> a; A<string> b; }
class C<U> { A<U> c; }
class D : A<D>, IComparable<D> { public int CompareTo(D d) => 0; }
