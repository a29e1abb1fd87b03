Console.WriteLine("declarations");

class A { public void F() { } public virtual void G() { } public virtual int H() => 1; protected virtual void I() { } public int X; public virtual int P => 1; }
class B : A { public override void F() { } public void G() { } public override long H() => 1; public override void I() { } public override void J() { } public override int P { get => 1; set { } } public override int X() => 1; }
