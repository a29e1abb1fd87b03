var done = new AutoResetEvent(false);

_ = Task.Run(() => Pack("photos"));
_ = Task.Run(() => Pack("letters"));

done.WaitOne();
done.WaitOne();
Console.WriteLine("All packed");

void Pack(string folder)
{
    Console.WriteLine($"Packed {folder}");
    done.Set();
}
