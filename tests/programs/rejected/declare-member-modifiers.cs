Console.WriteLine("declarations");

class A { virtual void F() { } public static virtual void G() { } public sealed void H() { } public abstract void I(); public void J(); public private int K; readonly void L() { } }
