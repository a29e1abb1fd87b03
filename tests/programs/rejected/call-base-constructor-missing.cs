Console.WriteLine(new Dog());
class Animal { public Animal(string name) { } }
class Dog : Animal { public Dog() { } }
