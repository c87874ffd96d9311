"""The cautions that bear on one place, method and scenario. Each rule gives its words, or nothing."""

from collections.abc import Callable
from itertools import pairwise

from countycast.printing.rounding import Estimate, about
from countycast.profile.figures import Figures
from countycast.profile.subject import PAST_TRENDS
from countycast.query.cautions import IMPOSSIBLE, QUARTERS_SENTENCES

SMALL = 5000
NOTABLE_MIGRATION = 0.002  # a year, as a share of the population
BOOM = 15  # percent in a decade, as in the finding ensemble_runs_low


def _range(figures: Figures) -> str | None:
    if not Estimate.of(figures.end).ends:
        return "No likely range could be measured for this projection. The true figure may be well above or below it."
    if figures.subject.method == "local_level":
        return "The low and high paths are this method's extremes, not a likely range. They are too wide for totals."
    if not figures.end["is_interval_extrapolated"]:
        return None
    return f"The likely range for {figures.subject.year} is untested, because no test on past years reaches that far."


def _scenario(figures: Figures) -> str | None:
    if figures.subject.scenario == PAST_TRENDS:
        return None
    told = "A scenario shows what would follow if its assumptions held. This profile does not say how likely they are"
    return f"{told}. The range reflects only the method's past errors." if Estimate.of(figures.end).ends else f"{told}."


def _small(figures: Figures) -> str | None:
    if figures.start["population"] >= SMALL:
        return None
    return (
        "In a place this small, one employer opening or closing can outweigh the trend, and even the starting "
        "figure is an estimate. Trust the total more than any age group."
    )


def _migration(figures: Figures) -> str | None:
    recent, past = figures.recent_flows, figures.past_flows
    if not (figures.flows and recent and past) or past["last_year"] - past["first_year"] < 5 or figures.events:
        return None
    needed, usual = figures.flows["net_migration_a_year"], recent["net_migration_a_year"]
    margin = max(NOTABLE_MIGRATION * figures.start["population"], 2)
    if needed < max(usual + margin, margin / 2):
        return None
    was = f"a {'gain' if usual > 0 else 'loss'} of about {about(usual, 2)}" if abs(usual) >= 0.5 else "about zero"
    told = (
        f"Through {figures.flows['last_year']}, the projection implies a net gain of about {about(needed, 2)} people "
        f"a year from migration. From {recent['first_year']} to {recent['last_year']} the average was {was}"
    )
    is_record = needed > past["most_net_migration_a_year"]
    return f"{told}, and no year since {past['first_year']} has had so large a gain." if is_record else f"{told}."


def _boom(figures: Figures) -> str | None:
    growth = figures.traits["growth_in_ten_years_pct"] or 0
    if figures.subject.method != "ensemble" or growth < BOOM or figures.start["population"] < SMALL:
        return None
    return (
        f"The population grew {growth:.0f}% in the last ten years. "
        "This method has projected too little growth in long booms."
    )


def _jump(figures: Figures) -> str | None:
    known = [(year, people) for year, people in figures.history.items() if year <= figures.subject.launch_year]
    for (year_before, before), (year, after) in reversed(list(pairwise(known))):
        if before >= 1000 and not 0.85 <= after / before <= 1.2:
            change = f"{'increased' if after > before else 'decreased'} {abs(after / before - 1):.0%}"
            return f"The recorded population {change} from {year_before} to {year}, which may distort the trend."
    return None


def _shared_out(figures: Figures) -> str | None:
    until = figures.counties[0]["shared_out_until"]
    if figures.subject.place.level != "county" or not until:
        return None
    return f"The county's borders changed. Its figures through {until} are estimated from the earlier counties."


# A name stands for that finding of the build.
RULES: tuple[str | Callable[[Figures], str | None], ...] = (
    *IMPOSSIBLE,
    "runaway_ratios", "implausible_ageing", _small, *QUARTERS_SENTENCES, "students_stay", "too_few_to_leave",
    "children_leap", _migration, "backtest_one_sided", _boom, _jump, _shared_out, _scenario, "control_leap",
    "control_unbelievable", "control_jump", "assumption_unusual", "target_missed", "life_expectancy_jumps",
    "loss_becomes_gain", "average_omits_residual", "components_shared", "age_ranges_failed", _range,
)  # fmt: skip


def cautions(figures: Figures) -> list[str]:
    # A what-if that opens or closes group quarters does not hold them constant, and says what happens to them.
    changes_quarters = any(row["has_group_quarters"] for row in figures.events)
    rules = [rule for rule in RULES if not (changes_quarters and rule in QUARTERS_SENTENCES)]
    return [told for rule in rules if (told := rule(figures) if callable(rule) else figures.cautions.get(rule))]
