Console.WriteLine($"{State.Idle} {(int)State.Done} {(State)6} {(State)99} {default(State)}");
State state = State.Busy;
state++;
Console.WriteLine($"{state} {state - State.Idle} {state + 1} {state > State.Busy} {state:D} {state.CompareTo(State.Idle)}");
foreach (State each in Enum.GetValues(typeof(State))) Console.Write(each + " ");
Console.WriteLine(string.Join(",", Enum.GetNames<State>()));
Console.WriteLine($"{Enum.Parse<State>("Busy")} {Enum.TryParse("done", true, out State parsed)} {parsed} {Enum.IsDefined(typeof(State), 2)}");
try { Enum.Parse(typeof(State), "Lost"); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
object boxed = Small.Max;
Console.WriteLine($"{boxed} {(byte)boxed} {boxed is Small} {boxed is byte} {unchecked((Small)(byte)256)}");

enum State { Idle = 1, Busy = 5, Done }
enum Small : byte { Min, Max = 255 }
