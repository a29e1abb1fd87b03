var console = new Console();
