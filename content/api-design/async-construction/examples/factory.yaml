output: |
  At once: True
  No word list for elvish
