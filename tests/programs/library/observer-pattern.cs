var sensor = new Sensor();
using (sensor.Subscribe(new Printer())) { sensor.Publish(20.5); sensor.Publish(double.NaN); }
sensor.Publish(1);

class Sensor : IObservable<double>
{
    readonly List<IObserver<double>> observers = [];
    public IDisposable Subscribe(IObserver<double> observer) { observers.Add(observer); return new Undo(() => { observers.Remove(observer); observer.OnCompleted(); }); }
    public void Publish(double value) => observers.ForEach(o => { if (double.IsNaN(value)) o.OnError(new InvalidDataException("no reading")); else o.OnNext(value); });
    sealed class Undo(Action action) : IDisposable { public void Dispose() => action(); }
}
class Printer : IObserver<double>
{
    public void OnNext(double value) => Console.WriteLine(value);
    public void OnError(Exception error) => Console.WriteLine(error.Message);
    public void OnCompleted() => Console.WriteLine("completed");
}
