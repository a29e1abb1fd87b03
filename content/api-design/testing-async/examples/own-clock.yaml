output: |
  Passed GivesUpAfterAnHour
