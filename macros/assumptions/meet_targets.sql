{# Changes a quantity of each county, such as its births or its net migration, so that every place meets its target.

   The narrowest target wins. So there are three passes: counties' own targets, then states' targets, then the target of
   the whole build. A county is changed in one pass only, that of the narrowest target that covers it. For example, two
   counties have 10 and 30 migrants. The first is to have 25 and their state 100. The county pass gives the first 25,
   and the state pass gives the second the other 75.

   A place's figure is the total of its counties or, with `exposure`, a rate whose total is rate * the place's exposure.
   The target goes unmet if no county can share the change: each has a narrower target, or their share_by sums to zero.

   counties   A relation with one row for each `keys` and county, with county_id and state_fips. None of its columns
              may be called target, baseline, share_by, exposure or adjusted, since the passes use those names.
   keys       The columns that tell one projection and period from another, such as 'path, year'.
   baseline   The column with the quantity as it would be with no target.
   share_by   The column in proportion to which counties share a change, such as their population.
   exposure   Only for a target that is a rate: the column that turns the rate into the quantity, such as women.
   result     The name to give to the changed quantity.
   target     The column with the county's narrowest target, or null if it has none. It is a struct:
                level_rank      1 if the target is the county's own, 2 if its state's, 3 if the whole build's.
                stated_weight   The weight on figures that are stated as numbers, from 0 to 1.
                stated_amount   The place's stated figure, already multiplied by stated_weight. With `exposure` it is
                                a rate, and otherwise it is in the units of `baseline`.
                average_weight  The weight on figures such as "average 2011-2019", from 0 to 1.
                average_amount  The county's own average of those years, already multiplied by average_weight. It is
                                always in the units of `baseline`, and `exposure` is not applied to it.

   A weight measures time elapsed, and not progress made: it rises in a straight line to 1 in the target's year.
   Each period takes the mean of its years' weights.
   The two weights sum to at most 1, and the rest is on the baseline. A county halfway from a baseline of 40 to a target
   of 100 has a stated_weight of 0.5 and a stated_amount of 50, and gets 70. Both weights are above zero between an
   average and a number: halfway from an average of 20 to 100, each is 0.5, the amounts are 10 and 50, and it gets 60.

   Returns each row of `counties`, with all of its columns and `result`. #}
{% macro meet_targets(counties, keys, target, baseline, share_by, result, exposure='null') -%}
    with before_any_pass as (
        select
            *,
            {{ target }} as target,
            {{ baseline }} as baseline,
            {{ share_by }} as share_by,
            {{ exposure }}::double as exposure,
            {{ baseline }} as adjusted
        from {{ counties }}
    ),

    after_county_pass as (
        {{ meet_targets_of_one_level('before_any_pass', level_rank=1, place_keys=keys ~ ', county_id') }}
    ),

    after_state_pass as (
        {{ meet_targets_of_one_level('after_county_pass', level_rank=2, place_keys=keys ~ ', state_fips') }}
    ),

    after_whole_build_pass as (
        {{ meet_targets_of_one_level('after_state_pass', level_rank=3, place_keys=keys) }}
    )

    select
        * exclude (target, baseline, share_by, exposure, adjusted),
        adjusted as {{ result }}
    from after_whole_build_pass
{%- endmacro %}


{# One pass of meet_targets. Each county whose narrowest target has this `level_rank` becomes

       its baseline + its move toward its own average + its share of the place's gap

   where the place's gap is

       the change that the stated figure asks for - (1 - average_weight) * the change that narrower targets have made

   The factor is 1 - average_weight, and not stated_weight, because the weight left on the baseline fixes the place's
   total too. A state halfway from 40 to 100 must total 70, so its other counties offset all of a narrower change.

   counties    A relation with meet_targets' target, baseline, share_by and exposure, and with the quantity as earlier
               passes have `adjusted` it.
   level_rank  1 for counties, 2 for states or 3 for the whole build.
   place_keys  The columns that the counties of one such place have in common.

   Returns the same rows and columns, with `adjusted` brought up to date. #}
{% macro meet_targets_of_one_level(counties, level_rank, place_keys) -%}
    with place_totals as (
        select
            *,
            sum(baseline) over place as place_baseline,
            sum(adjusted - baseline) over place as change_by_narrower_targets,
            -- A target that is no rate has no exposure, and counts as it stands.
            coalesce(sum(exposure) over place, 1) as place_exposure,
            -- Only the counties that have no narrower target share the gap.
            sum(if(target.level_rank = {{ level_rank }}, share_by, 0)) over place as total_share_by
        from {{ counties }}
        window place as (partition by {{ place_keys }})
    ),

    terms as (
        select
            *,
            -- This is average_weight * (the county's average - its baseline).
            target.average_amount - target.average_weight * baseline as move_toward_average,
            -- This is stated_weight * (the place's stated total - its baseline).
            target.stated_amount * place_exposure - target.stated_weight * place_baseline as change_asked_for,
            -- An average asks nothing of the place's total, so under an average no county offsets a narrower target.
            change_asked_for - (1 - target.average_weight) * change_by_narrower_targets as place_gap,
            -- If the sharing counties have no weight, none takes any of the gap.
            coalesce(share_by / nullif(total_share_by, 0), 0) as share_of_gap
        from place_totals
    )

    select
        * exclude (
            adjusted, place_baseline, change_by_narrower_targets, place_exposure, total_share_by,
            move_toward_average, change_asked_for, place_gap, share_of_gap
        ),
        if(
            target.level_rank = {{ level_rank }}, baseline + (move_toward_average + share_of_gap * place_gap), adjusted
        ) as adjusted
    from terms
{%- endmacro %}
