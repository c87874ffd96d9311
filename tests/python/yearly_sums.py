"""The sums that marts.components_in must keep, in any warehouse."""

import duckdb

PLACE = "method, scenario, level, area"
ROUNDING = 1e-6  # people
BROKEN_ROWS = {
    "a year balances with totals_in": f"""
        from (
            select {PLACE}, year, population, lag(population) over (partition by {PLACE} order by year) as before
            from totals semi join marts.components using (method, scenario) qualify before is not null
        ) full join years using ({PLACE}, year)
        where (abs(before + births - deaths + net_migration - population) < {ROUNDING}) is not true
    """,
    "years add up to their periods": f"""
        select {PLACE}, periods.year
        from (select * rename (year as event_year) from years) inner join marts.components as periods using ({PLACE})
        where event_year between periods.year - periods.years + 1 and periods.year group by all
        having greatest(
            abs(avg(births - births_a_year)), abs(avg(deaths - deaths_a_year)),
            abs(avg(net_migration - net_migration_a_year)), max(abs(period_net_migration_a_year - net_migration_a_year))
        ) > {ROUNDING}
    """,
    "counties add up to their places": f"""
        from years inner join (
            select {PLACE}, year, sum(births) as all_births, sum(deaths) as all_deaths
            from (select * exclude (level, area), area as county_fips from years where level = 'county')
            inner join marts.place_members() using (county_fips) group by all
        ) using ({PLACE}, year)
        where abs(births - all_births) + abs(deaths - all_deaths) > {ROUNDING}
    """,
    "no event is negative": "from years where (births >= 0 and deaths >= 0) is not true",
    "a what-if has its base's births and deaths up to its first adjustment": f"""
        from years as own
        inner join marts.scenarios using (method, scenario)
        inner join (select * rename (scenario as base_scenario) from years) as base
            using (method, base_scenario, level, area, year)
        left join (select scenario, area, min(year) as first_year from marts.what_if_people group by all)
            using (scenario, area)
        where kind = 'what_if' and level = 'county' and year <= coalesce(first_year, year)
            and abs(own.births - base.births) + abs(own.deaths - base.deaths) > {ROUNDING}
    """,
}


def broken_sums(warehouse, last_year):
    """The first few rows that break each rule, in every scenario and place up to `last_year`, which ends a period."""
    with duckdb.connect(warehouse.path, read_only=True) as connection:
        [(launch_year,)] = connection.sql("select min(year) from marts.national_projections").fetchall()
        for table, macro, columns in (
            ("years", "components_in", "*"),
            ("totals", "totals_in", f"{PLACE}, year, population"),
        ):
            connection.execute(f"create temp table {table} as select {columns} from marts.{macro}({launch_year})")
            for year in range(launch_year + 1, last_year + 1):
                connection.execute(f"insert into {table} select {columns} from marts.{macro}({year})")
        assert connection.sql("select count(distinct year) from years").fetchall() == [(last_year - launch_year,)]
        found = {rule: connection.sql(query).limit(3).fetchall() for rule, query in BROKEN_ROWS.items()}
    return {rule: rows for rule, rows in found.items() if rows}
