new Service();
class Service { public async Service() { await Task.Delay(1); } }
