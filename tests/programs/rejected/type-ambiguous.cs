using System.Timers;
var timer = new Timer(100);
