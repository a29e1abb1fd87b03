Console.WriteLine("declarations");

interface I<out T> { void F(T x); }
interface J<in T> { T F(); }
