var person = new Person("Ann");
person.Name = "Bea";
record Person(string Name);
