Expr tree = new Add(new Num(2), new Mul(new Num(1), new Add(new Var("x"), new Num(0))));
static Expr Simplify(Expr e) => e switch
{
    Add(var l, Num(0)) => Simplify(l),
    Mul(Num { Value: 1 }, var r) => Simplify(r),
    Add a => a with { Left = Simplify(a.Left), Right = Simplify(a.Right) },
    _ => e,
};
Console.WriteLine(Simplify(tree));
Console.WriteLine(Simplify(tree) == new Add(new Num(2), new Var("x")));

abstract record Expr;
record Num(double Value) : Expr;
record Var(string Name) : Expr;
record Add(Expr Left, Expr Right) : Expr;
record Mul(Expr Left, Expr Right) : Expr;
