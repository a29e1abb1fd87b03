Animal[] animals = { new Animal(), new Dog() };
foreach (Animal animal in animals) Console.WriteLine(animal.Speak());
Console.WriteLine(animals[1]);

class Animal { public virtual string Speak() => "..."; }
class Dog : Animal
{
    public override string Speak() => base.Speak() + "woof";
    public override string ToString() => "a dog";
}
