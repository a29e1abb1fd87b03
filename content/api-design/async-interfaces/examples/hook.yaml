output: |
  priced
    audited
  charged
  priced
    audited
  charged
