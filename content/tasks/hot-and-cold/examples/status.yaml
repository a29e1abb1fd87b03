output: |
  new Task:     Created
  Task.Run:     Running
  Task.Delay:   WaitingForActivation
  async method: WaitingForActivation
