Console.WriteLine(new Timer2());
class Timer2 { public void Timer2() { } }
