models:
  - name: settings
    description: The vars, typed and checked, in one row. Every layer may read it, Python models included.
