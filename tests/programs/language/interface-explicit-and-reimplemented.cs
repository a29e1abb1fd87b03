var file = new Device();
Console.WriteLine($"{file.Open()} {((IReader)file).Open()} {((IWriter)file).Open()}");
Console.WriteLine($"{((IReader)new Hiding()).Open()} {((IReader)new Reimplementing()).Open()}");
Console.WriteLine(((IWriter)file).Size);

interface IReader { string Open(); }
interface IWriter { string Open(); int Size { get; } }
class Device : IReader, IWriter
{
    public string Open() => "public";
    string IWriter.Open() => "writer";
    int IWriter.Size => 4;
}
class Hiding : Device { public new string Open() => "hiding"; }
class Reimplementing : Device, IReader { public new string Open() => "again"; }
