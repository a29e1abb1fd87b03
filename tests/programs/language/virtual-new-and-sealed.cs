D d = new D();
A a = d; B b = d; C c = d;
Console.WriteLine($"{a.Who()} {b.Who()} {c.Who()} {d.Who()}");
Console.WriteLine($"{a.Name} {d.Name} {a.Plain()} {b.Plain()}");
B copy = b.Copy();
Console.WriteLine(copy.GetType().Name + a.Copy().GetType().Name);

abstract class A { public virtual string Who() => "A"; public abstract string Name { get; } public string Plain() => "a"; public abstract A Copy(); }
class B : A { public override string Who() => "B"; public override string Name => "b"; public new string Plain() => "b"; public override B Copy() => new B(); }
class C : B { public new virtual string Who() => "C"; }
sealed class D : C { public sealed override string Who() => "D<" + base.Who(); public override string Name => base.Name + "d"; }
