using System;
namespace Alarms
{
    public class RangEventArgs : EventArgs { public int Hour { get; set; } }
    public class Alarm
    {
        public event EventHandler<RangEventArgs> Rang;
        public static event EventHandler Created = delegate { };
        public Alarm() { Created(this, EventArgs.Empty); }
        public void Ring(int hour)
        {
            EventHandler<RangEventArgs> handler = Rang;
            if (handler != null) handler(this, new RangEventArgs { Hour = hour });
            else Console.WriteLine("nobody listens at {0}", hour);
        }
    }
    class Program
    {
        static void Once(object sender, RangEventArgs e) { Console.WriteLine("once {0}", e.Hour); ((Alarm)sender).Rang -= Once; }
        static void Main()
        {
            Alarm.Created += delegate(object s, EventArgs e) { Console.WriteLine("created " + s); };
            Alarm alarm = new Alarm();
            alarm.Ring(5);
            alarm.Rang += new EventHandler<RangEventArgs>(Once);
            alarm.Rang += (s, e) => Console.WriteLine("always {0}", e.Hour);
            alarm.Ring(6);
            alarm.Ring(7);
        }
    }
}
