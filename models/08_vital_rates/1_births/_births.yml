models:
  - name: birth_rates
    description: >
      Yearly births per woman, from the files in components/, for each race of the history. Only the cohort-component
      method uses these rates. Key: year, first_year, is_projected, race, age_start.
  - name: births_per_step_by_race
    description: >
      The cohort-component method's births per woman in one five-year step, by her age at the start of the step.
      Key: launch_year, race, age_start.

unit_tests:
  - name: a_cohort_bears_children_at_its_own_age_and_the_next
    description: The rates of 2000 and 2010 average 0.1875; the launch uses no others.
    model: births_per_step_by_race
    given:
      - input: ref('method_launches')
        rows: [{method: cohort_component, launch_year: 2010}]
      - input: ref('vital_years')
        format: csv
        rows: |
          launch_year,event,year,first_year,is_projected
          2010,births,2000,2000,false
          2010,births,2010,2010,false
      - input: ref('birth_rates')
        format: csv
        rows: |
          year,first_year,is_projected,age_start,births_per_woman
          1995,1995,false,20,9
          2000,2000,false,20,0.25
          2010,2010,false,20,0.125
          2010,2010,false,25,0.5
          2015,2015,false,25,9
    expect:
      format: csv
      rows: |
        age_start,births_per_step
        15,0.46875
        20,1.71875
        25,1.25
