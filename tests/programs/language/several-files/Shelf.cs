global using System.Text;

namespace Inventory;

public partial class Shelf(string code)
{
    readonly List<string> items = [];
    string Code => code;
    partial void OnPut(string item);
    public void Put(string item) { items.Add(item); OnPut(item); }
}
