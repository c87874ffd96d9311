"""The cautions that bear on one place, method and scenario. Each rule gives its words, or nothing."""

from itertools import pairwise

from countycast.profile.figures import OBSERVED_YEARS, Figures, mean_of
from countycast.profile.rounding import Estimate, about
from countycast.profile.subject import PAST_TRENDS

SMALL = 5000
COLLEGE_SHARE = 0.12  # of people aged 20 to 24; the nation has about 0.07
PRISON_SEX_RATIO = 1.4  # of men to women aged 20 to 54
QUARTERED_SHARE = 0.05
NOTABLE_MIGRATION = 0.002  # a year, as a share of the population
BOOM = 1.15  # in a decade, as in the finding ensemble_runs_low
OF_THE_BUILD = {
    "runaway_ratios": "This method can let small groups grow without limit. It is meant only for comparison.",
    "implausible_ageing": "From {from_year} on, this method makes the population implausibly old. "
    "Do not use it that far ahead.",
    "children_leap": "This method gives the county its state's birth rate, which does not fit it. "
    "Do not rely on its children.",
    "control_leap": "The scenario's own starting figures differ from the latest estimates, "
    "so the first years show a jump.",
}


def _range(figures: Figures) -> str | None:
    if not Estimate.of(figures.end).ends:
        return "No likely range could be measured for this projection. The true figure may be well above or below it."
    if figures.subject.method == "local_level":
        return "The low and high paths are this method's own extremes. They are not odds, and are too wide for totals."
    if not figures.end["is_interval_extrapolated"]:
        return None
    return (
        f"The likely range for {figures.subject.year} is untested, because earlier tests do not reach that far ahead."
    )


def _scenario(figures: Figures) -> str | None:
    if figures.subject.scenario == PAST_TRENDS:
        return None
    told = "A scenario shows what would follow if its assumptions held. Nothing here says how likely they are"
    return (
        f"{told}: the range shows only how far the method has missed." if Estimate.of(figures.end).ends else f"{told}."
    )


def _small(figures: Figures) -> str | None:
    if figures.start["population"] >= SMALL:
        return None
    return (
        "In a place this small, one employer opening or closing can outweigh the trend, and even the starting "
        "figure is an estimate. Trust the total more than any age group."
    )


def _group_quarters(figures: Figures) -> str | None:
    def people(ages: range, *sexes: str) -> float:
        return sum(figures.pyramid.get((figures.subject.launch_year, sex, age), 0) for sex in sexes for age in ages)

    total = figures.start["population"]
    if figures.group_quarters > QUARTERED_SHARE * total:
        return (
            f"About {about(figures.group_quarters, 2)} people live in dormitories, prisons, barracks or the like. "
            "Their number is held fixed, so an expansion or a closing would change the outlook."
        )
    if total < 1000:
        return None
    unknown = "" if figures.group_quarters else "No count of people in dormitories, prisons or barracks was used. "
    if people(range(20, 25), "Male", "Female") > COLLEGE_SHARE * total:
        return (
            f"Many residents are in their early twenties, as near a college or a military base. {unknown}"
            "The projection knows nothing of plans for enrollment or staffing, so take care with young adults."
        )
    if people(range(20, 55), "Male") > PRISON_SEX_RATIO * people(range(20, 55), "Female") > 0:
        return (
            f"Men far outnumber women, as near a prison or a military base. {unknown}"
            "An expansion or a closing would change the outlook."
        )
    return None


def _migration(figures: Figures) -> str | None:
    if not figures.flows or len(figures.observed_flows) < 5:
        return None
    needed = mean_of(figures.flows).net_migration
    best = max(year.net_migration for year in figures.observed_flows)
    usual = mean_of(figures.observed_flows[-OBSERVED_YEARS:])
    margin = max(NOTABLE_MIGRATION * figures.start["population"], 2)
    if needed < max(usual.net_migration + margin, margin / 2):
        return None
    past = f"a {'gain' if usual.net_migration > 0 else 'loss'} of about {about(usual.net_migration, 2)}"
    told = (
        f"The projection needs a net gain of about {about(needed, 2)} people a year from moves. "
        f"From {usual.start} to {usual.end} the average was {past if abs(usual.net_migration) >= 0.5 else 'about zero'}"
    )
    since = figures.observed_flows[0].start
    return f"{told}, and no year since {since} has brought so many." if needed > best else f"{told}."


def _one_sided(figures: Figures) -> str | None:
    if not (caution := figures.cautions.get("backtest_one_sided")):
        return None
    side, miss = ("above", "low") if caution["value"] > 0 else ("below", "high")
    return (
        f"In a recent test, {abs(caution['value']):.0f}% of the counties of {caution['state_name']} ended {side} their "
        f"likely range. The method may run {miss} here again."
    )


def _boom(figures: Figures) -> str | None:
    earlier, now = figures.history.get(figures.subject.launch_year - 10), figures.start["population"]
    if figures.subject.method != "ensemble" or not earlier or now < max(BOOM * earlier, SMALL):
        return None
    return f"The population grew {now / earlier - 1:.0%} in the last ten years. This method has run low in long booms."


def _jump(figures: Figures) -> str | None:
    known = [(year, people) for year, people in figures.history.items() if year <= figures.subject.launch_year]
    for (_, before), (year, after) in reversed(list(pairwise(known))):
        if before >= 1000 and not 0.85 <= after / before <= 1.2:
            change = f"{'rose' if after > before else 'fell'} {abs(after / before - 1):.0%}"
            return f"The recorded population {change} in the one year to {year}, which may distort the trend."
    return None


def _shared_out(figures: Figures) -> str | None:
    until = figures.counties[0]["shared_out_until"]
    if figures.subject.place.level != "county" or not until:
        return None
    return f"The county's borders changed. Its figures up to {until} are shared out from the earlier counties."


def _of_the_build(check_name: str, figures: Figures) -> str | None:
    caution = figures.cautions.get(check_name)
    return OF_THE_BUILD[check_name].format(**caution) if caution else None


RULES = (
    "runaway_ratios", "implausible_ageing", _small, _group_quarters, "children_leap", _migration, _one_sided, _boom,
    _jump, _shared_out, _scenario, "control_leap", _range,
)  # fmt: skip


def cautions(figures: Figures) -> list[str]:
    return [told for rule in RULES if (told := rule(figures) if callable(rule) else _of_the_build(rule, figures))]
