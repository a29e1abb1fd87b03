Console.WriteLine("declarations");

class A : B { }
class B : A { }
interface I : J { }
interface J : I { }
