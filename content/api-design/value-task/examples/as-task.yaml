output: |
  Still waiting
  Still waiting
  Logged late
  Handled late
