new Service();
class Service { public Service() { await Task.Delay(100); } }
