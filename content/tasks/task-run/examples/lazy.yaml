host: wpf
findings: [ui-freeze]
output: |
  heron on the UI, otter on the UI
  heron on the pool, otter on the pool
  stoat on the UI
