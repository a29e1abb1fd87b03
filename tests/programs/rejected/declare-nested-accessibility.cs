Console.WriteLine("declarations");

class O { class N { } public N F() => null; N G() => null; protected class Q { } protected Q H() => null; class R { public N K() => null; } internal Q L() => null; }
