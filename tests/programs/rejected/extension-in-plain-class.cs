Console.WriteLine("hi");
class Extensions { public static void Forget(this Task task) { } }
