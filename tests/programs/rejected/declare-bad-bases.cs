Console.WriteLine("declarations");

class A : string { }
class B : Console { }
static class C : Exception { }
static class D : IDisposable { }
class E : Exception, Random { }
class F : IDisposable, Exception { public void Dispose() { } }
struct G : Exception { }
