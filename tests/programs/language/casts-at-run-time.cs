void Try(Func<object?> f) { try { Console.WriteLine(f() ?? "null"); } catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); } }
object number = 1, text = "s"; object? nothing = null; Animal animal = new Cat();
Try(() => (long)number);
Try(() => (long)(int)number);
Try(() => (int)text);
Try(() => (int)nothing!);
Try(() => (string?)nothing);
Try(() => (Dog)animal);
Try(() => animal as Dog);
Try(() => (IDisposable)animal);
Try(() => (DayOfWeek)number);
Try(() => (List<object>)(object)new List<string>());

class Animal { } class Cat : Animal { } class Dog : Animal { }
