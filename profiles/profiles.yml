# This file stands twice: at the root, where bare dbt finds it, and in profiles/, a released path.
# Two databases: `countycast` holds what is published, `work` every step on the way.
# Publishing is therefore a rename of one file, with nothing to copy or drop.
countycast:
  target: local
  outputs:
    local:
      type: duckdb
      path: "{{ env_var('COUNTYCAST_BUILD_DIR', 'target') }}/countycast.duckdb"
      threads: 2
      plugins:
        - module: countycast.imports
      attach:
        - path: "{{ env_var('COUNTYCAST_WORK_DATABASE', 'target/work.duckdb') }}"
          alias: work
      config_options:
        # BI drivers still embed DuckDB 1.1, which cannot open the default format.
        storage_compatibility_version: v1.0.0
        # Of the machine's memory, or its container's. The rest is for Python, and for what DuckDB does not count.
        memory_limit: "{{ env_var('COUNTYCAST_MEMORY_LIMIT', '50%') }}"
        # One checkpoint, at the end. Each earlier one would write the latest large step a second time.
        checkpoint_threshold: 1TB
        autoinstall_known_extensions: false
        # Trying these takes seconds, and they barely shrink short labels or fractional people.
        disabled_compression_methods: fsst,alprd
        # Joins run as written, the larger input on the left. DuckDB's estimates go far astray after a recursive
        # query, and its reordering has then joined two large tables on the year alone.
        disabled_optimizers: join_order,build_side_probe_side
