namespace Inventory
{
    partial class Shelf
    {
        partial void OnPut(string item) => Console.WriteLine("put " + item);
        public string Describe() => new StringBuilder(Code).Append(": ").AppendJoin('+', items).ToString();
    }
}
