models:
  - name: stg_seer
    description: >
      One row for each line of the SEER files, with labels in place of SEER's codes. `race_4` is null in the series from
      1969, which lacks Hispanic origin, while `race_3` is always known. Several lines may fall in one cell.

  - name: stg_ssp
    description: >
      The population of the United States in each SSP, from exports of the SSP database. A file that was left unread has
      one row for each scenario, with no year. Key: file_id, scenario, year, sex, age_start.

  - name: stg_gazetteer
    description: >
      County names and land areas, each from the newest Census Gazetteer file that lists the county. Key: county_fips.

unit_tests:
  - name: seer_age_codes_follow_the_files_scheme
    model: stg_seer
    given:
      - input: ref('input_files')
        rows: [{file_id: 1, has_single_years: false}, {file_id: 2, has_single_years: true}]
      - input: ref('raw_seer')
        format: csv
        rows: |
          file_id,race_code,origin_code,sex_code,age_code
          1,3,9,1,0
          1,1,9,2,1
          1,2,9,2,2
          1,1,9,1,19
          2,2,1,1,4
          2,4,0,2,19
          2,1,0,2,90
    expect:
      format: csv
      rows: |
        file_id,race_4,race_3,sex,age_start
        1,,Other,Male,0
        1,,White,Female,0
        1,,Black,Female,5
        1,,White,Male,85
        2,Hispanic,Black,Male,0
        2,Other NH,Other,Female,15
        2,White NH,White,Female,85

  - name: ssp_takes_one_model_and_region_and_closes_at_85
    model: stg_ssp
    given:
      - input: ref('input_files')
        rows: [{file_id: 1, layout: iamc}, {file_id: 2, layout: iamc}]
      - input: ref('raw_iamc')
        format: csv
        rows: |
          file_id,model,scenario,region,variable,year,amount,unit_size
          1,IIASA-WiC POP,SSP2_v9_130115,USA,Population|Female|Aged85-89,2020,2,1000
          1,IIASA-WiC POP,SSP2_v9_130115,USA,Population|Female|Aged100+,2020,1,1000
          1,IIASA-WiC POP,SSP2_v9_130115,CAN,Population|Female|Aged85-89,2020,9,1000
          1,IIASA-WiC POP,SSP4d_v9_130115,USA,Population|Male|Aged0-4,2020,7,1000
          1,NCAR,SSP2_v9_130115,USA,Population|Female|Aged85-89,2020,9,1000
          2,IIASA-WiC POP 2023,Historical Reference,United States,Population|Male|Age 5-9,2020,4,1000
          2,IIASA-WiC POP 2023,SSP1,United States,Population|Male|Age 5-9,2025,5,1000
    expect:
      format: csv
      rows: |
        scenario,year,sex,age_start,population
        SSP2,2020,Female,85,3000
        SSP4,2020,Male,0,7000
        SSP1,2020,Male,5,4000
        SSP1,2025,Male,5,5000
