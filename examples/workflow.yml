# For .github/workflows/ in a repository that has your data/, your own_models/, and countycast as a submodule.
name: projections
on: [push]

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with: {submodules: true}
      - uses: actions/setup-python@v5
        with: {python-version: "3.11"}
      - name: Install
        run: pip install --constraint countycast/constraints.txt ./countycast
      - name: Check the inputs
        run: countycast inspect data
      - name: Build and test the warehouse
        working-directory: countycast
        run: >-
          dbt build --vars '{data: ../data}'
      - name: Build and test your own models
        working-directory: own_models
        run: WAREHOUSE=../countycast/target/countycast.duckdb dbt build
      - uses: actions/upload-artifact@v4
        with: {name: warehouse, path: countycast/target/countycast.duckdb}
