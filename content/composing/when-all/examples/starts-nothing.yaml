output: |
  Finished already: True and True
  Fly for 89 euros, stay at the Harbour Inn
