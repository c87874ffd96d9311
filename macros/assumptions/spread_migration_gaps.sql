{# Gives each cell its net migrants in one five-year step of a scenario of assumptions. A cell keeps the migrants that
   it has on past trends, so a college county stays one. It also takes a share of its county's gap, which is the assumed
   net migration less that of past trends. The people in the gap have the typical ages of migrants.

   cells  One row for each path and cell, with county_id, age_start and these:
            survivors        The household population at the end of the step, if nobody moved.
            trend_migrants   The net migrants over the five years, on past trends.
            share_of_movers  The share of all migrants who are of the cell's age.
            county_race_population  The household population of the cell's county and race at the launch.
   gaps   One row for each path and county, with its migration_gap. Its total_in_migrant_weight and
          total_out_migrant_weight are the county's sums of the two numerators below, so the shares sum to 1.

   Returns the rows of `cells` whose path is in `gaps`, with all of their columns and these:
     planned_migrants    The net migrants that the cell is to have.
     planned_population  Its survivors plus those migrants. The macro cover_shortfalls deals with a negative one.
     shares_shortfalls   Whether that macro may take out-migrants from the cell. Children under five are left out,
                         because the step's births are not yet known. #}
{% macro spread_migration_gaps(cells, gaps) -%}
    select
        cells.*,
        trend_migrants + migration_gap * case
            -- Out-migrants are drawn from the people who are there.
            when migration_gap < 0 and total_out_migrant_weight > 0
                then share_of_movers * (survivors + trend_migrants) / total_out_migrant_weight
            -- In-migrants have the mix of races that the county had at the launch.
            -- A loss from a county with nobody left is spread in this way too.
            else share_of_movers * county_race_population / total_in_migrant_weight
        end as planned_migrants,
        survivors + planned_migrants as planned_population,
        age_start > 0 as shares_shortfalls
    from {{ cells }} as cells
    inner join {{ gaps }} as gaps using (path, county_id)
{%- endmacro %}
