// expect: {"host":"console","outcomes":["completed"],"prints":["2 1"],"race":false,"findings":[]}
var barrier = new Barrier(2);
int[] slots = new int[2];

int Swap(int own)
{
    slots[own] = own + 1;
    barrier.SignalAndWait();
    return slots[1 - own];
}

Task<int> first = Task.Run(() => Swap(0)), second = Task.Run(() => Swap(1));
Console.WriteLine($"{first.Result} {second.Result}");
