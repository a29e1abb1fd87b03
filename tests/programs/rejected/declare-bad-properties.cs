Console.WriteLine("declarations");

class A { int P { } int Q { set; } int R { get => 1; } = 2; int S { get; get; } int T { public get; set; } public int U { private get; private set; } public int V { private get; } void W { get; } }
