Console.WriteLine("declarations");

class A<T, T> { }
class B<T> { void F<T>() { } void G() where T : class { } void H<U>() where V : class { } void K<U>() where U : string { } void L<U, V>() where U : V where V : U { } }
class C<out T> { }
