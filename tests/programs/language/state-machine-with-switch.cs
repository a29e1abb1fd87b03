var order = new Order();
foreach (string action in "pay ship pay deliver cancel".Split(' '))
{
    try { order.Apply(action); Console.WriteLine($"{action,-8}-> {order.State}"); }
    catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
}

enum State { New, Paid, Shipped, Delivered, Canceled }
class Order
{
    public State State { get; private set; }
    public void Apply(string action) => State = (State, action) switch
    {
        (State.New, "pay") => State.Paid,
        (State.Paid, "ship") => State.Shipped,
        (State.Shipped, "deliver") => State.Delivered,
        (not (State.Delivered or State.Canceled), "cancel") => State.Canceled,
        _ => throw new InvalidOperationException($"cannot {action} when {State}"),
    };
}
