output: |2
    asking the thermometer
  The task says 25
  The task says 25
  The function is made
    asking the thermometer
  The function says 30
    asking the thermometer
  The function says 35
