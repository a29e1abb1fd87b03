void Tick() { }
TimerCallback callback = Tick;
