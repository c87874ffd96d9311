# These models judge the assumptions before anything is projected. The rules in ../rules and the findings read them.
models:
  - name: assumption_places
    description: "The counties of each county, each state and the whole build, with its name. Key: area, county_fips."
  - name: launch_levels
    description: >
      Each county's fertility, life expectancy and average migration at the launch, and its weight in a wider place's
      rates. Key: county_fips, measure.
  - name: assumption_targets
    description: >
      Each assumed target as a number, which for an average is the sum of its counties' averages. Key: scenario, measure,
      area, year.
  - name: assumption_figures
    description: >
      What a place's assumptions state or imply in each year that their scenario names. It is null before the first
      target. Key: scenario, measure, area, year.
  - name: assumption_counties
    description: >
      The counties of each place that has an assumed figure, and the narrower place whose row sets them, if any. Key:
      scenario, measure, area, county_fips.
  - name: assumption_remainders
    description: >
      What narrower rows come to, and what they leave of a wider place's figure for its other counties. Key: scenario,
      measure, area, year.
  - name: assumption_verdicts
    description: >
      Whether each assumed figure, or what narrower rows leave of it, is impossible, far outside its place's experience,
      or suspiciously small. Key: scenario, measure, area, year, is_rest.

unit_tests:
  - name: figures_lie_on_their_lines_and_imply_net_migration
    description: >
      State 91's domestic migration is halfway from 100 to 300 in 2030, and with 50 from abroad makes 250. State 92 gives
      only its international part in another scenario, and keeps its usual domestic loss of 30.
    model: assumption_figures
    given:
      - {input: ref('assumption_places'), rows: [{area: "92", county_fips: "92001"}]}
      - {input: ref('launch_levels'), rows: [{county_fips: "92001", measure: domestic_migration, level: -30}]}
      - input: ref('assumption_targets')
        format: csv
        rows: |
          scenario,measure,area,year,figure
          A,domestic_migration,91,2025,100
          A,domestic_migration,91,2035,300
          A,international_migration,91,2030,50
          B,international_migration,92,2030,70
    expect:
      format: csv
      rows: |
        scenario,measure,year,figure,basis
        A,domestic_migration,2025,100,stated
        A,domestic_migration,2030,200,stated
        A,domestic_migration,2035,300,stated
        A,international_migration,2025,,stated
        A,international_migration,2030,50,stated
        A,international_migration,2035,50,stated
        A,net_migration,2025,,two others
        A,net_migration,2030,250,two others
        A,net_migration,2035,350,two others
        B,international_migration,2030,70,stated
        B,net_migration,2030,40,one part

  - name: a_states_row_stands_for_its_counties_rows_in_the_whole_build
    model: assumption_counties
    given:
      - input: ref('assumption_figures')
        rows:
          - {scenario: A, measure: m, area: All}
          - {scenario: A, measure: m, area: "91"}
          - {scenario: A, measure: m, area: "91001"}
      - input: ref('assumption_places')
        rows:
          - {area: All, county_fips: "91001"}
          - {area: All, county_fips: "92001"}
          - {area: "91", county_fips: "91001"}
          - {area: "91001", county_fips: "91001"}
    expect:
      rows:
        - {area: All, county_fips: "91001", narrower_area: "91"}
        - {area: All, county_fips: "92001", narrower_area: null}
        - {area: "91", county_fips: "91001", narrower_area: "91001"}
        - {area: "91001", county_fips: "91001", narrower_area: null}

  - name: a_county_with_most_of_the_women_leaves_the_rest_no_births
    description: >
      The state's 1.5 for 4 women is 6 children. The county's 2.25 for 3 of them is 6.75, which leaves -0.75 for the
      fourth. They are compared in 2040, since the county has reached no target by the state's year of 2030.
    model: assumption_remainders
    given:
      - input: ref('assumption_figures')
        format: csv
        rows: |
          scenario,measure,area,year,place,basis,is_average,is_target_year,figure
          A,total_fertility_rate,91,2030,a,stated,false,true,1.5
          A,total_fertility_rate,91,2040,a,stated,false,false,1.5
          A,total_fertility_rate,91001,2030,b,stated,false,false,
          A,total_fertility_rate,91001,2040,b,stated,false,true,2.25
      - input: ref('assumption_counties')
        rows:
          - {scenario: A, measure: total_fertility_rate, area: "91", county_fips: "91001", narrower_area: "91001"}
          - {scenario: A, measure: total_fertility_rate, area: "91", county_fips: "91003"}
      - input: ref('launch_levels')
        rows:
          - {county_fips: "91001", measure: total_fertility_rate, exposure: 3}
          - {county_fips: "91003", measure: total_fertility_rate, exposure: 1}
    expect:
      rows: [{area: "91", year: 2040, narrower_rows: b, narrower_figure: 2.25, rest_figure: -0.75}]

  - name: a_figure_is_judged_by_its_places_size_and_history
    description: >
      The county has 100,000 people, and has gained or lost 1,000 a year. So over 105,000 is impossible, over 3,050 is
      far, and under 10 is tiny, unless it is zero. Life expectancy may rise from 80 by 5 years and a quarter for each
      of ten years.
    model: assumption_verdicts
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2020}]}
      - {input: ref('assumption_remainders'), rows: []}
      - {input: ref('assumption_places'), rows: [{area: "91001", county_fips: "91001"}]}
      - input: ref('past_moves')
        rows:
          - {county_fips: "91001", year: 2019, net_migration: -1000, is_recent: true}
          - {county_fips: "91001", year: 2020, net_migration: 1000, is_recent: true}
      - input: ref('launch_levels')
        rows:
          - {county_fips: "91001", measure: net_migration, population: 100000, level: 0}
          - {county_fips: "91001", measure: total_fertility_rate, population: 100000, level: 1.5, exposure: 1}
          - {county_fips: "91001", measure: life_expectancy, population: 100000, level: 80, exposure: 1}
      - input: ref('assumption_targets')
        format: sql
        rows: |
          select *, '91001' as area, 2030 as year, 'a.csv' as place, false as is_average
          from (values
              ('a', 'net_migration', 105001.0), ('b', 'net_migration', -105001), ('c', 'net_migration', 3051),
              ('d', 'net_migration', -3050), ('e', 'net_migration', 9), ('f', 'net_migration', 0),
              ('g', 'total_fertility_rate', 2.6), ('h', 'total_fertility_rate', 0.6), ('i', 'total_fertility_rate', 2.1),
              ('j', 'life_expectancy', 87), ('k', 'life_expectancy', 88), ('l', 'life_expectancy', 74)
          ) as given (scenario, measure, figure)
    expect:
      format: csv
      rows: |
        scenario,verdict
        a,impossible
        b,impossible
        c,far
        d,
        e,tiny
        f,
        g,far
        h,far
        i,
        j,
        k,far
        l,far

  - name: narrower_rows_that_set_every_county_must_agree_within_rounding
    model: targets_that_disagree
    given:
      - {input: ref('assumption_places'), rows: [{area: "91", place_name: Makebelieve}]}
      - input: ref('assumption_remainders')
        format: csv
        rows: |
          place,scenario,measure,area,year,basis,population,figure,narrower_rows,narrower_figure,narrower_spread
          a,Near,net_migration,91,2030,stated,0,10000,b,9900,0
          c,Far,net_migration,91,2030,stated,0,10000,d,9800,0
    expect:
      rows:
        - problem: >-
            c: scenario "Far" has net_migration of 10,000 people a year for Makebelieve in 2030, but narrower rows (d) set
            all of its counties, and come to 9,800 people a year. Make them agree, or remove the wider figure.

  - name: an_impossible_remainder_is_refused_with_both_figures
    model: impossible_remainder
    given:
      - input: ref('assumption_verdicts')
        format: csv
        rows: |
          scenario,measure,area,year,is_rest,verdict,place_name,figure,county_count,population
          A,total_fertility_rate,91,2040,true,impossible,Makebelieve,-0.75,8,4000
      - input: ref('assumption_remainders')
        format: csv
        rows: |
          scenario,measure,area,year,place,figure,narrower_rows,narrower_figure
          A,total_fertility_rate,91,2040,a,1.5,b,2.25
    expect:
      rows:
        - problem: >-
            a: scenario "A" has total_fertility_rate of 1.50 children per woman for Makebelieve in 2040, but narrower rows
            (b) come to 2.25 children per woman. That leaves -0.75 children per woman for its other 8 counties (4,000
            people), which is not possible. Bring the figures closer, or remove the wider one.

  - name: impossible_migration_is_refused_with_the_places_population
    model: impossible_migration
    given:
      - input: ref('assumption_verdicts')
        format: csv
        rows: |
          place,measure,area,is_rest,verdict,place_name,figure,population
          a,net_migration,91,false,impossible,Makebelieve,1e12,4000
    expect:
      rows:
        - problem: >-
            a: net_migration of 1,000,000,000,000 people a year is not possible for Makebelieve, which has 4,000 people.
            Check the figure's unit and its place.
