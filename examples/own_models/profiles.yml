own_models:
  target: local
  outputs:
    local:
      type: duckdb
      path: own_models.duckdb
      attach:
        - path: "{{ env_var('WAREHOUSE', 'countycast.duckdb') }}"
          alias: warehouse
          read_only: true
