var outer = new Outer<string>("secret");
var inner = new Outer<string>.Inner<int>(outer, 3);
Console.WriteLine(inner.Reveal());
Console.WriteLine(inner.GetType().Name);
Console.WriteLine(inner);
Console.WriteLine(Outer<int>.Mode.On + " " + typeof(Outer<int>.Mode));

class Outer<T>(T value)
{
    private readonly T hidden = value;
    private static string Tag => "tag";
    public enum Mode { Off, On }
    public class Inner<U>(Outer<T> owner, U extra) { public string Reveal() => $"{Tag} {owner.hidden} {extra}"; }
}
