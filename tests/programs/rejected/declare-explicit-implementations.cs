Console.WriteLine("declarations");

interface I { void F(); }
class A : I { void I.F() { } void I.G() { } void IDisposable.Dispose() { } void A.H() { } }
class B : I { public void I.F() { } }
class C : I { int I.F() => 1; }
