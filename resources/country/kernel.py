"""The country model's time loop. hepgui.country.engine compiles this text.

Each birth cohort of each sex is carried as shares of those born, with hepatitis B as the only
cause of death. The population table, divided by the share still alive, turns shares into people.
A cohort is one step wide, so ageing is a move of the window onto the work array. Disease
progression uses the midpoint rule, between two exact half steps of the fast loss of HBeAg, so the
error falls with the square of the step.
"""

import numba
import numpy as np

NAMES = ("filled_in_by_the_engine",)
VALUES = np.dtype([(name, np.float64) for name in NAMES])

# Rows lie a constant distance apart, which lets the compiler vectorise the loops over age.
ROW = 2504
IT, IR, IC, CHB, CC, DC, HCC = (stage * ROW for stage in range(7))
UNDIAGNOSED, DIAGNOSED, TREATED = 0, 7 * ROW, 14 * ROW
OPEN, FAILED, IMMUNE, ACUTE, LASTING, UNVACCINATED, ALIVE = (row * ROW for row in range(21, 28))
ROWS = 28
# OPEN is susceptible and unvaccinated; FAILED is susceptible though vaccinated. LASTING is an
# acute infection that will become chronic. UNVACCINATED cuts across the other rows.

AGE_ROW = 840
STAY_IT, ADULT, CIRRHOSIS, CANCER, CHRONIC, YOUNG, CHILD, OLDER = (i * AGE_ROW for i in range(8))
IS_YOUNG, IS_CHILD, IS_OLDER, IS_UNDER_5, STAY_IR, IT_TO_IR = (i * AGE_ROW for i in range(8, 14))
# Limits a year, reached only in old age or at extreme values, that keep every share positive.
MOST_CIRRHOSIS, MOST_CANCER = 1.0, 0.5

COLUMNS = (
    *("population", "chronic", "under_5", "chronic_under_5", "diagnosed", "eligible", "treated"),
    *("decompensated", "with_cancer", "with_cirrhosis", "births", "exposed_births"),
    *("mother_to_child", "early_childhood", "childhood", "older", "deaths", "life_years"),
    *("discounted_life_years", "cirrhosis", "liver_cancer", "new_diagnoses", "catch_up"),
    "antiviral_courses",
)
(
    POPULATION, CARRIERS, UNDER_5, CARRIERS_UNDER_5, KNOWN, ELIGIBLE, ON_TREATMENT,
    WITH_DC, WITH_HCC, WITH_CIRRHOSIS, BIRTHS, EXPOSED,
    BY_MOTHER, BY_YOUNG, BY_CHILD, BY_OLDER, DEATHS, YEARS_LOST,
    DISCOUNTED_LOST, NEW_CIRRHOSIS, NEW_CANCER, NEW_DIAGNOSES, CAUGHT_UP,
    COURSES,
) = range(len(COLUMNS))  # fmt: skip

OPTIONS = {"nogil": True, "error_model": "numpy", "fastmath": {"reassoc", "contract", "nsz"}}
helper = numba.njit(**OPTIONS)
inlined = numba.njit(inline="always", **OPTIONS)


@helper
def fill_age_rates(rates, v, male, cells, dt):
    cirrhosis = v.progression * (v.male_cirrhosis if male else 1.0)
    cancer = v.progression * (v.male_cancer if male else 1.0)
    for a in range(cells):
        age = (a + 1) * dt  # the cohort's mean age halfway through the step
        curvature = 1 + (v.e_loss_decline * dt) ** 2 / 24  # makes this the mean over the step
        e = 1 + v.early_e_loss * np.exp(-v.e_loss_decline * age) * curvature
        half = e_loss(v.to_reactive * e, v.to_inactive * e, dt / 2)
        rates[STAY_IT + a], rates[STAY_IR + a], rates[IT_TO_IR + a] = half
        rates[CIRRHOSIS + a] = cirrhosis * (v.cirrhosis_slope * max(age - 25, 0.0)) ** 2
        rates[CANCER + a] = cancer * (v.cancer_slope * max(age - 10, 0.0)) ** 2
        rates[CHRONIC + a] = np.exp(-v.chronic_scale * age**v.chronic_power)
        # A cohort that crosses an age limit spends half of the step on each side.
        rates[ADULT + a] = past(age, 20, dt)
        rates[YOUNG + a] = past(age, 1, dt) - past(age, 5, dt)
        rates[CHILD + a] = past(age, 1, dt) - past(age, 15, dt)
        rates[OLDER + a] = past(age, 5, dt)
        age -= dt / 2
        rates[IS_YOUNG + a] = 1 < age < 5
        rates[IS_CHILD + a] = 1 < age < 15
        rates[IS_OLDER + a] = age > 5
        rates[IS_UNDER_5 + a] = age < 5


@inlined
def e_loss(reactive, inactive, time):
    """The exact shares that stay tolerant, stay reactive, and go from the one to the other."""
    gap = (reactive - inactive) * time
    stay = np.exp(-inactive * time)
    moved = reactive * time * stay * (-np.expm1(-gap) / gap if gap != 0 else 1.0)
    return np.exp(-reactive * time), stay, moved


@inlined
def after_e_loss(s, rates, a):
    it, ir = s[0] * rates[STAY_IT + a], s[1] * rates[STAY_IR + a] + s[0] * rates[IT_TO_IR + a]
    return it, ir, s[2] + (s[0] - it) + (s[1] - ir), s[3], s[4], s[5], s[6]


@inlined
def past(age, limit, dt):
    return min(max((age - limit) / dt + 0.5, 0.0), 1.0)


@inlined
def age_values(v):
    return (
        v.progression, v.male_cirrhosis, v.male_cancer, v.early_e_loss, v.e_loss_decline,
        v.cirrhosis_slope, v.cancer_slope, v.chronic_scale, v.chronic_power, v.to_reactive,
        v.to_inactive,
    )  # fmt: skip


@inlined
def in_any_care(x, at):
    return x[UNDIAGNOSED + at] + x[DIAGNOSED + at] + x[TREATED + at]


@inlined
def treatable(x, at):
    return x[IR + at] + x[CHB + at] + x[CC + at] + x[DC + at]


@helper
def census(x, rates, people, v, cells, out, mixing, carriers):
    """Count the stocks, and the infectious people and all people in each mixing group."""
    ratio, spared = v.e_infectiousness, 1 - v.treated_infectiousness
    everyone = chronic = small = small_chronic = known = eligible = treated = 0.0
    dc = hcc = cirrhosis = young = child = older = all_young = all_child = all_older = 0.0
    for a in range(cells):
        n = people[a]
        w = n / x[ALIVE + a]
        positive = in_any_care(x, IT + a) + in_any_care(x, IR + a) + x[LASTING + a]
        with_cc, with_dc = in_any_care(x, CC + a), in_any_care(x, DC + a)
        with_hcc = in_any_care(x, HCC + a)
        negative = in_any_care(x, IC + a) + in_any_care(x, CHB + a) + with_cc + with_dc + with_hcc
        on = treatable(x, TREATED + a)
        could = treatable(x, DIAGNOSED + a) + on
        others = x[DIAGNOSED + IT + a] + x[DIAGNOSED + IC + a] + x[DIAGNOSED + HCC + a]
        load = ratio * (positive + x[ACUTE + a]) + negative
        load = w * (load - spared * (on + (ratio - 1) * x[TREATED + IR + a]))
        here = w * (positive + negative)
        carriers[a] = here
        everyone += n
        chronic += here
        small += n * rates[IS_UNDER_5 + a]
        small_chronic += here * rates[IS_UNDER_5 + a]
        known += w * (could + others)
        eligible += w * could
        treated += w * on
        dc += w * with_dc
        hcc += w * with_hcc
        cirrhosis += w * (with_cc + with_dc)
        young += load * rates[IS_YOUNG + a]
        child += load * rates[IS_CHILD + a]
        older += load * rates[IS_OLDER + a]
        all_young += n * rates[IS_YOUNG + a]
        all_child += n * rates[IS_CHILD + a]
        all_older += n * rates[IS_OLDER + a]
    stocks = (everyone, chronic, small, small_chronic, known, eligible, treated, dc, hcc, cirrhosis)
    for column, value in enumerate(stocks):
        out[column] += value
    for column, value in enumerate((young, child, older, all_young, all_child, all_older)):
        mixing[column] += value


@helper
def undiagnosed_totals(x, people, cells):
    """Undiagnosed people past the acute stage, and those of them who could be treated."""
    total = eligible = 0.0
    for a in range(cells):
        w = people[a] / x[ALIVE + a]
        could = treatable(x, a)
        eligible += w * could
        total += w * (could + x[IT + a] + x[IC + a] + x[HCC + a])
    return total, eligible


@helper
def mothers(x, people, fertility, per_year):
    """The shares of births that are to HBeAg-positive and to HBeAg-negative carriers."""
    births = positive = negative = 0.0
    for group in range(len(fertility)):
        first = (10 + 5 * group) * per_year
        y, women = x[first:], people[first:]
        for a in range(5 * per_year):
            born = women[a] * fertility[group]
            w = born / y[ALIVE + a]
            births += born
            positive += w * (in_any_care(y, IT + a) + in_any_care(y, IR + a) + y[LASTING + a])
            late = in_any_care(y, CC + a) + in_any_care(y, DC + a) + in_any_care(y, HCC + a)
            negative += w * (in_any_care(y, IC + a) + in_any_care(y, CHB + a) + late)
    return positive / births, negative / births


@helper
def move_into_care(x, cells, found, started, stopped):
    for stage in (IT, IC, HCC):
        y = x[stage:]
        for a in range(cells):
            moved = found * y[a]
            y[a] -= moved
            y[DIAGNOSED + a] += moved
    for stage in (IR, CHB, CC, DC):
        y = x[stage:]
        for a in range(cells):
            moved = found * y[a]
            known = y[DIAGNOSED + a] + moved
            net = started * known - stopped * y[TREATED + a]
            y[a] -= moved
            y[DIAGNOSED + a] = known - net
            y[TREATED + a] += net


@helper
def end_treatment(x, cells):
    """People who have left the treatable stages stay diagnosed."""
    for stage in (IC, HCC):
        y = x[stage:]
        for a in range(cells):
            y[DIAGNOSED + a] += y[TREATED + a]
            y[TREATED + a] = 0.0


@helper
def catch_up(x, people, level, youngest, oldest, efficacy, per_year, cells):
    """Bring each cohort in an age band up to `level` vaccinated. Returns the people reached."""
    reached = 0.0
    for a in range(int(youngest) * per_year, min((int(oldest) + 1) * per_year, cells)):
        gap = x[UNVACCINATED + a] - (1 - level)
        if gap > 0:
            moved = x[OPEN + a] * gap / x[UNVACCINATED + a]
            x[OPEN + a] -= moved
            x[IMMUNE + a] += moved * efficacy
            x[FAILED + a] += moved * (1 - efficacy)
            x[UNVACCINATED + a] -= gap
            reached += people[a] * gap
    return reached


@inlined
def slopes(s, r):
    """Each stage's rate of change, then clearance, deaths, new cirrhosis and new cancer."""
    it, ir, ic, chb, cc, dc, hcc = s
    ir_chb, ic_chb, clear, ir_cc, chb_cc, cc_dc = r[0]
    it_hcc, ir_hcc, ic_hcc, chb_hcc, cc_hcc, dc_hcc = r[1]
    cc_death, dc_death, hcc_death = r[2]
    cirrhosis = ir_cc * ir + chb_cc * chb
    cancer = it_hcc * it + ir_hcc * ir + ic_hcc * ic + chb_hcc * chb + cc_hcc * cc + dc_hcc * dc
    change = (
        -it_hcc * it,
        -(ir_chb + ir_cc + ir_hcc) * ir,
        -(ic_chb + clear + ic_hcc) * ic,
        ir_chb * ir + ic_chb * ic - (chb_cc + chb_hcc) * chb,
        cirrhosis - (cc_dc + cc_hcc + cc_death) * cc,
        cc_dc * cc - (dc_hcc + dc_death) * dc,
        cancer - hcc_death * hcc,
    )
    return change, clear * ic, cc_death * cc + dc_death * dc + hcc_death * hcc, cirrhosis, cancer


@inlined
def stepped(s, d, h):
    return (
        s[0] + h * d[0], s[1] + h * d[1], s[2] + h * d[2], s[3] + h * d[3],
        s[4] + h * d[4], s[5] + h * d[5], s[6] + h * d[6],
    )  # fmt: skip


@helper
def progress(x, cleared, died, rates, weight, v, treated, cells, dt, out):
    """Advance the seven chronic stages of one level of care."""
    slower = v.treated_cirrhosis if treated else 1.0
    fewer = v.treated_cancer if treated else 1.0
    fewer_cc = v.treated_cancer_cc if treated else 1.0
    cc_dc = v.decompensation * (v.treated_decompensation if treated else 1.0)
    dc_hcc = v.cancer_from_dc * (v.treated_cancer_dc if treated else 1.0)
    dying = (v.death_cc, v.death_dc * (v.treated_death_dc if treated else 1.0), v.death_cancer)
    ir_chb, ic_chb, clear = v.reactive_to_hepatitis, v.reactivation, v.clearance
    ir_cc, chb_cc = v.cirrhosis_reactive, v.cirrhosis_hepatitis
    active, quiet, scarred = v.cancer_active, v.cancer_inactive, v.cancer_cirrhosis
    new_cirrhosis = new_cancer = 0.0
    for a in range(cells):
        g, h = rates[CIRRHOSIS + a], rates[CANCER + a]
        from_active = fewer * min(active * h, MOST_CANCER)
        r = (
            (
                ir_chb * rates[ADULT + a], ic_chb, clear, slower * min(ir_cc * g, MOST_CIRRHOSIS),
                slower * min(chb_cc * g, MOST_CIRRHOSIS), cc_dc,
            ),
            (
                min(h, MOST_CANCER), from_active, min(quiet * h, MOST_CANCER), from_active,
                fewer_cc * min(scarred * h, MOST_CANCER), dc_hcc,
            ),
            dying,
        )  # fmt: skip
        s = (x[IT + a], x[IR + a], x[IC + a], x[CHB + a], x[CC + a], x[DC + a], x[HCC + a])
        s = after_e_loss(s, rates, a)
        change, clearing, deaths, cirrhosis, cancer = slopes(stepped(s, slopes(s, r)[0], dt / 2), r)
        s = after_e_loss(stepped(s, change, dt), rates, a)
        x[IT + a], x[IR + a], x[IC + a], x[CHB + a], x[CC + a], x[DC + a], x[HCC + a] = s
        cleared[a] += dt * clearing
        died[a] += dt * deaths
        new_cirrhosis += weight[a] * cirrhosis
        new_cancer += weight[a] * cancer
    out[NEW_CIRRHOSIS] += dt * new_cirrhosis
    out[NEW_CANCER] += dt * new_cancer


@helper
def infect(x, died, rates, weight, v, forces, cells, dt, out):
    """Spread between people, and the end of acute infections."""
    k = dt / v.acute_duration
    ending = 1 - np.exp(-k)
    ending_new = 1 - ending / k  # of those infected during this same step
    fatal = v.acute_deaths
    by_young = by_child = by_older = 0.0
    for a in range(cells):
        young, child = forces[0] * rates[YOUNG + a], forces[1] * rates[CHILD + a]
        older = forces[2] * rates[OLDER + a]
        force = young + child + older
        exposure = dt / (1 + force * dt / 2 + (force * dt) ** 2 / 12)  # (1 - exp(-f dt)) / f
        at_risk = (x[OPEN + a] + x[FAILED + a]) * exposure
        x[OPEN + a] *= 1 - force * exposure
        x[FAILED + a] *= 1 - force * exposure
        lasting = at_risk * rates[CHRONIC + a]
        new_lasting, new_passing = force * lasting, force * (at_risk - lasting)
        settled = ending * x[LASTING + a] + ending_new * new_lasting
        passed = ending * x[ACUTE + a] + ending_new * new_passing
        x[LASTING + a] += new_lasting - settled
        x[ACUTE + a] += new_passing - passed
        died[a] += fatal * (settled + passed)
        x[IMMUNE + a] += (1 - fatal) * passed
        # Those who settle do so, on average, halfway through the step.
        settled *= 1 - fatal
        x[IT + a] += settled * rates[STAY_IT + a]
        x[IR + a] += settled * rates[IT_TO_IR + a]
        x[IC + a] += settled * (1 - rates[STAY_IT + a] - rates[IT_TO_IR + a])
        by_young += weight[a] * lasting * young
        by_child += weight[a] * lasting * child
        by_older += weight[a] * lasting * older
    out[BY_YOUNG] += by_young
    out[BY_CHILD] += by_child
    out[BY_OLDER] += by_older


@helper
def bury(alive, died, weight, life, discounted_life, cells, out):
    deaths = years = discounted = 0.0
    for a in range(cells):
        alive[a] -= died[a]
        dead = weight[a] * died[a]
        deaths += dead
        years += dead * life[a]
        discounted += dead * discounted_life[a]
    out[DEATHS] += deaths
    out[YEARS_LOST] += years
    out[DISCOUNTED_LOST] += discounted


@inlined
def protection(v):
    return v.vaccine_efficacy * (1 - v.dose_shortfall)


@inlined
def risk_left(v, efficacy, high_load):
    """What birth dose and antivirals, given independently, leave of a mother's risk."""
    dose = v.birth_dose * (1 - v.dose_shortfall)
    without = 1 - dose * efficacy
    with_drug = (1 - dose) * v.antiviral_risk + dose * min(v.combined_risk, 1 - efficacy)
    given = high_load * v.antenatal_testing * v.antivirals
    return (1 - given) * without + given * with_drug


@helper
def give_birth(x, v, infected, dt):
    for row in range(ROWS):
        x[row * ROW] = 0.0
    chronic, well = infected * v.chronic_at_birth, 1 - infected
    # The newborn cohort is already half a step old.
    e = 1 + v.early_e_loss * np.exp(-v.e_loss_decline * dt / 4)
    tolerant, _, reactive = e_loss(v.to_reactive * e, v.to_inactive * e, dt / 2)
    x[IT], x[IR], x[IC] = (
        chronic * tolerant,
        chronic * reactive,
        chronic * (1 - tolerant - reactive),
    )
    x[OPEN] = well * (1 - v.infant_doses)
    x[FAILED] = well * v.infant_doses * (1 - protection(v))
    x[IMMUNE] = well * v.infant_doses * protection(v) + infected - chronic
    x[UNVACCINATED], x[ALIVE] = 1 - v.infant_doses, 1.0


@helper
def fill_people(people, knots, sex, place, scale, cells):
    knot = min(int(place), len(knots) - 2)
    later = scale * (place - knot)
    before, after = knots[knot, sex], knots[knot + 1, sex]
    for a in range(cells):
        people[a] = (scale - later) * before[a] + later * after[a]


@helper
def provide_care(work, at, people, v, cells, out):
    """Diagnose and treat enough people to reach the coverage in force. Nobody is undiagnosed."""
    women = undiagnosed_totals(work[0, at:], people[0], cells)
    men = undiagnosed_totals(work[1, at:], people[1], cells)
    unknown = women[0] + men[0]
    wanted = v.diagnosed * out[CARRIERS] - out[KNOWN]
    found = min(max(wanted / unknown, 0.0), 1.0) if unknown > 0 else 0.0
    eligible = out[ELIGIBLE] + found * (women[1] + men[1])
    gap = v.treated * eligible - out[ON_TREATMENT]
    started = min(gap / (eligible - out[ON_TREATMENT]), 1.0) if gap > 0 else 0.0
    stopped = -gap / out[ON_TREATMENT] if gap < 0 else 0.0
    for sex in range(2):
        move_into_care(work[sex, at:], cells, found, started, stopped)
    out[NEW_DIAGNOSES] = found * unknown
    out[KNOWN] += found * unknown
    out[ELIGIBLE] = eligible
    out[ON_TREATMENT] += gap


f8 = numba.float64
SIGNATURE = numba.void(
    f8[:, :, ::1], f8[::1], numba.from_dtype(VALUES)[::1], numba.int64, numba.int64,
    f8[:, ::1], f8[:, ::1], f8[:, :, ::1], f8[:, :, ::1], f8[:, :, ::1],
    f8[:, ::1], f8[:, :, ::1],
)  # fmt: skip


@numba.njit(SIGNATURE, cache=True, **OPTIONS)
def advance(
    state, memory, values, first, per_year, clock, fertility, knots, life, discounted, table, by_age
):
    """Take one step for each row of `values`, from step number `first`, changing `state`.

    `clock` holds for each step: the place among the population's knots and its scale, both at the
    start and at the middle of the step; births; and the life table to use. `memory` holds the last
    step's infectious shares. `table` gains a row a step, and `by_age` a row each mid-year.
    """
    cells, steps, dt = state.shape[2], len(values), 1 / per_year
    work = np.empty((2, ROWS * ROW))
    for sex in range(2):
        for row in range(ROWS):
            for a in range(cells):
                work[sex, row * ROW + steps + a] = state[sex, row, a]
    rates = np.empty((2, 14 * AGE_ROW))
    people, carriers = np.empty((2, cells)), np.empty((2, cells))
    midway, weight, died = np.zeros(cells + 1), np.empty(cells), np.empty(cells)
    mixing, now = np.empty(6), np.empty(5)
    for i in range(steps):
        v, step, at = values[i], first + i, steps - i
        out, time = table[step], clock[step]
        out[:] = 0.0
        mixing[:] = 0.0
        for sex in range(2):
            if i == 0 or age_values(v) != age_values(values[i - 1]):
                fill_age_rates(rates[sex], v, sex == 1, cells, dt)
            fill_people(people[sex], knots, sex, time[0], time[1], cells)
            census(work[sex, at:], rates[sex], people[sex], v, cells, out, mixing, carriers[sex])
        for group in range(3):
            now[group] = mixing[group] / mixing[3 + group]
        now[3], now[4] = mothers(work[0, at:], people[0], fertility[step], per_year)
        for group in range(5):
            # Extrapolate to the middle of the step.
            middle = max(1.5 * now[group] - 0.5 * memory[group], 0.0) if step else now[group]
            memory[group], now[group] = now[group], middle
        safer = 1 - v.medical_share * v.safe_injections
        forces = (v.spread_young * now[0], v.spread_child * now[1], v.spread_older * safer * now[2])

        in_care = v.diagnosed > 0 or out[KNOWN] > 0
        if in_care:
            provide_care(work, at, people, v, cells, out)
        recording = step % per_year == per_year // 2
        if recording:
            by_age[step // per_year] = 0.0
        for sex in range(2):
            x = work[sex, at:]
            for level, youngest, oldest in (
                (v.catch_up_young, v.young_from, v.young_to),
                (v.catch_up_school, v.school_from, v.school_to),
                (v.catch_up_adults, v.adults_from, v.adults_to),
            ):
                if level > 0:
                    out[CAUGHT_UP] += catch_up(
                        x, people[sex], level, youngest, oldest, protection(v), per_year, cells
                    )
            fill_people(midway, knots, sex, time[2], time[3], cells)
            for a in range(cells):
                weight[a] = (midway[a] + midway[a + 1]) / (2 * x[ALIVE + a])
                died[a] = 0.0
            own, immune = rates[sex], x[IMMUNE:]
            progress(x, immune, died, own, weight, v, False, cells, dt, out)
            if in_care:
                progress(x[DIAGNOSED:], immune, died, own, weight, v, False, cells, dt, out)
                progress(x[TREATED:], immune, died, own, weight, v, True, cells, dt, out)
                end_treatment(x, cells)
            infect(x, died, own, weight, v, forces, cells, dt, out)
            period = int(time[5])
            bury(x[ALIVE:], died, weight, life[period, sex], discounted[period, sex], cells, out)
            if recording:
                year = by_age[step // per_year]
                for age in range(cells // per_year):
                    for a in range(age * per_year, (age + 1) * per_year):
                        year[0, age] += people[sex, a]
                        year[1, age] += carriers[sex, a]
                        year[2, age] += weight[a] * died[a] * per_year

        positive, negative, births = now[3], now[4], time[4]
        infected = positive * v.mother_positive * risk_left(v, v.dose_positive, v.load_positive)
        infected += negative * v.mother_negative * risk_left(v, v.dose_negative, v.load_negative)
        for sex in range(2):
            give_birth(work[sex, at - 1 :], v, infected, dt)
        high_load = positive * v.load_positive + negative * v.load_negative
        out[BIRTHS], out[EXPOSED] = births, births * (positive + negative)
        out[BY_MOTHER] = births * infected * v.chronic_at_birth
        out[COURSES] = births * high_load * v.antenatal_testing * v.antivirals
    for sex in range(2):
        for row in range(ROWS):
            for a in range(cells):
                state[sex, row, a] = work[sex, row * ROW + a]
