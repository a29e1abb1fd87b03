using System;
using System.Collections;
class Program
{
    static void Main()
    {
        ArrayList items = new ArrayList();
        items.Add(1); items.Add("two");
        Hashtable table = new Hashtable();
        table["key"] = 3;
        Console.WriteLine("{0} {1} {2}", items.Count, (int)table["key"] + (int)items[0], table["missing"] == null);
        IEnumerator cursor = items.GetEnumerator();
        while (cursor.MoveNext()) Console.WriteLine(cursor.Current);
        try { foreach (int n in items) Console.WriteLine(n); } catch (InvalidCastException e) { Console.WriteLine(e.Message); }
    }
}
