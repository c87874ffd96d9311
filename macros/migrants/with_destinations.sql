{# Adds the people who move between counties to the counties that they move to.

   Movers are stepped only once, as the gap (a negative difference) that they leave at their origin. Each destination
   gains its share of just what the origin lacks, so a move within the build leaves the total unchanged:

       people at a destination = -people at the origin x the destination's share

   So a gap of -100 gives 70 people to a destination with a share of 0.7. Those who go to a county outside the build
   are added nowhere.

   - `differences` has batch_id, cell_id, `people` and any other columns. A batch is a set of migrants stepped together.
   - `moves` has one row for each batch_id that moves and each of its destinations. It has the destination's `share`,
     and the cell_offset that turns a cell_id of the origin into that of the same race, sex and age at the destination.
     Pass none if nobody moves between counties.

   Returns the rows of `differences`, and a copy of each for each of its destinations, with the same columns. #}
{% macro with_destinations(differences, moves) -%}
    select * from {{ differences }}
    {% if moves %}
        union all
        select
            origins.* replace (
                origins.cell_id + moves.cell_offset as cell_id,
                -origins.people * moves.share as people
            )
        from {{ differences }} as origins
        inner join {{ moves }} as moves on origins.batch_id = moves.batch_id
    {% endif %}
{%- endmacro %}
