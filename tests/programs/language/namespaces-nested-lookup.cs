namespace Shop
{
    class Item { public override string ToString() => "outer item"; }
    namespace Orders.Drafts
    {
        using Billing;
        class Item { }
        static class Program
        {
            static void Main()
            {
                Console.WriteLine(new Item());
                Console.WriteLine(new Shop.Item());
                Console.WriteLine(new Invoice());
                Console.WriteLine(new Billing.Invoice.Line());
                Console.WriteLine(new Task());
            }
        }
    }
    namespace Billing { class Invoice { public class Line { } } }
    class Task { }
}
