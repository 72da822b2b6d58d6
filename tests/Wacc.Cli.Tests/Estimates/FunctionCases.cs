namespace Wacc.Cli.Tests.Estimates;

/// <summary>A call of every function, on synthetic data. Expected values are the arithmetic shown, or are marked with where they come from.</summary>
internal static class FunctionCases
{
    public const string Rules = """
        source prices: price panel
        source volumes: number panel
        source rates: rate panel
        t = table {
          name | x | y | weight | cell | grade  | due
          "A"  | 1 | 2 | 3      | 10   | "AA"   | 2030-01-01
          "B"  | 2 | 3 | 1      |      | "Baa1" | 2031-01-01
          "C"  | 3 | 5 | 0      | 30   | "BBB-" | 2033-01-01
          "D"  | 4 | 4 | 4      | 40   | "BB+"  | 2040-01-01
        }
        pair = t
          screen first_two: t.x <= 2
        numbers = sequence(1, 10)
        names = keys(prices)
        """;

    public const string Data = """
        data prices = "prices.csv"
        data volumes = "volumes.csv"
        data rates = "rates.csv"
        """;

    // A returns 10%, -10% and 10%; B 0%, 20% and -25%; M 5%, -5% and 5%.
    public static readonly (string Name, string Text)[] Files =
    [
        ("prices.csv", "date,A,B,M\n2021-03-01,100,50,200\n2021-03-02,110,50,210\n2021-03-03,99,60,199.5\n2021-03-04,108.9,45,209.475\n"),
        ("volumes.csv", "date,A,B\n2021-03-01,5,1\n2021-03-02,0,1\n2021-03-03,,1\n2021-03-04,7,1\n"),
        ("rates.csv", "year,A,B\n2017,,50\n2018,20,2\n2019,-10,4\n2020,5,3\n"),
    ];

    private const string Curve = "(10, 4%, -2%, 1%, 3%, 2, 8)";

    public static readonly (string Call, double Expected)[] Values =
    [
        ("mean(t.y)", 3.5),
        ("median(t.y)", 3.5),
        ("sum(t.y)", 14),
        ("min(t.y)", 2),
        ("max(t.y)", 5),
        ("min(3, 1, 2)", 1),
        ("count(t.cell)", 3),
        ("count(t.y > 3)", 2),
        ("stdev(t.x)", Math.Sqrt(5.0 / 3)),
        ("variance(t.x)", 5.0 / 3),
        ("geometric_mean(3, 12)", 6),
        ("compound_mean([21%, 0%])", 0.1),
        ("weighted_mean(t.y, t.weight)", 25.0 / 8),
        ("weighted_mean(t.cell, t.weight)", 190.0 / 7),
        ("quantile(t.x, 25%)", 1.75),
        ("covariance(t.x, t.y)", 4.0 / 3),
        ("correlation(t.x, t.y)", 0.8),
        ("smoothed_mean([10, 20, 30], 30%)", (0.3 * 30) + (0.7 * 13)),
        ("share_above(t.y, 3)", 0.5),
        ("rank(3, t.y)", 3),
        ("sum(rank(t.y, t.y) * t.x)", 4 + 6 + 3 + 8),
        ("round_to(39.285, 0.01)", 39.29),
        ("round_down(0.3, 0.1)", 0.3),
        ("round_down(-0.25, 0.1)", -0.3),
        ("round_up(1.01%, 0.25%)", 0.0125),
        ("smoothed(5, 10, 30%)", 8.5),
        ("abs(-2)", 2),
        ("sqrt(9)", 3),
        ("ln(2)", Math.Log(2)),
        ("exp(1)", Math.E),
        ("mean(alongside(rates[\"B\"], rates[\"A\"]))", 0.03),
        ("beta(prices[\"A\"], prices[\"M\"])", 2),
        ("regress(prices[\"A\"], prices[\"M\"]).r_squared", 1),
        ("latest(prices[\"B\"])", 45),
        ("coverage(rates[\"A\"]) from 2017-01-01 to 2020-12-31", 0.75),
        ("max(returns(prices[\"B\"]))", 0.2),
        ("year(first_date(rates[\"A\"]) over 10 years)", 2018),
        ("year(last_date(rates[\"A\"]))", 2020),
        ("traded_share(volumes[\"A\"], prices[\"M\"])", 0.5),
        ("latest(mean_across(rates[pair.name]))", 0.04),
        ("latest(portfolio(prices[pair.name], pair.weight))", 100 * 1.075 * 0.975 * 1.0125),
        // Weighted by their own prices, the two shares are simply held.
        ("latest(value_weighted_portfolio(prices[pair.name], prices[pair.name]))", 100 * (108.9 + 45) / 150),
        ("latest(convert_currency(prices[\"M\"], prices[\"B\"]))", 209.475 / 45),
        ("volatility(prices[\"A\"], 12)", 0.401341390924303),
        ("notch(rating(\"Baa3\"))", 12),
        ("count(is_missing(t.cell))", 1),
        ("count(names)", 3),
        ("sum(numbers.number)", 55),
        ("years_between(2020-01-01, 2024-01-01)", 4),
        ("years_between(2020-02-28, date(2020, 3, 1))", 2 / 365.25),
        ("in_years(months(18))", 1.5),
        ("count(is_investment_grade(t.grade))", 3),
        ("count(is_between(t.x, 2, 3))", 2),
        ("if all(t.x > 0) and not any(t.x > 4) then 1 else 0", 1),
        ("if all(t.x > 1) or not any(t.x > 3) then 1 else 0", 0),
        ("item(list_of(t.y), 3)", 5),
        ("item(in_order(t.x, t.y), 4)", 3),
        ("sum(matching(t.x, t.y > 3, true))", 7),
        ("sum(sum(matching(t.y, t.name, pair.name)))", 5),
        ("sum(where(t.y, t.weight > 0))", 9),
        ("nearest(t.y, t.x, 2.6)", 5),
        ("nearest(t.y, t.due, 2031-06-30)", 3),
        ("nearest(t.cell, t.x, 1.9)", 10),
        ("interpolate(t.y, t.x, 2.25)", 3.5),
        ("interpolate(t.y, t.x, 4)", 4),
        ("band(0.43, [0.25, 0.35, 0.45], [0.2, 0.3, 0.4, 0.5])", 0.4),
        ("band(0.1 + 0.35, [0.25, 0.35, 0.45], [0.2, 0.3, 0.4, 0.5])", 0.5),
        ("item(cumulative_sum(t.y), 3)", 10),
        ("item(cumulative_product(t.y), 3)", 30),
        // Of ten values, at most one lies below the median with a chance of 11/1024, and at most two with 56/1024.
        ("median_interval(numbers.number).low", 2),
        ("median_interval(numbers.number).high", 9),
        // The median of three picks is either extreme with a chance of 7/27.
        ("median_standard_error([1, 2, 3])", Math.Sqrt(14.0 / 27)),
        ("bootstrap_median([1, 2, 3]).low", 1),
        ("bootstrap_median([1, 2, 3], 1000, confidence: 20%).high", 2),
        // R: lm, pnorm, qnorm, qt.
        ("fit_line(t.y, t.x).slope", 0.8),
        ("fit_line(t.y, t.x).intercept", 1.5),
        ("fit_line(t.y, t.x).standard_error", 0.424264068711929),
        ("normal_cdf(1)", 0.841344746068543),
        ("normal_quantile(97.5%)", 1.95996398454005),
        ("student_quantile(97.5%, 10)", 2.22813885198627),
        ("upper_bound(1, 0.1)", 1.195996398454005),
        ("lower_bound(1, 0.1)", 0.804003601545995),
        ("margin_of_error(1)", 1.95996398454005),
        ("item(least_squares(0.4 * t.x + 0.7 * t.y, [t.x, t.y], intercept: false).slopes, 2)", 0.7),
        ("z_score(4, t.x)", 1.5 / Math.Sqrt(5.0 / 3)),
        ("sum(clamp(t.x, 2, 3))", 10),
        ("clamp(1, 2, 3)", 2),
        ("midpoint(2, 5)", 3.5),
        ("blend(10, 20, 30%)", 17),
        // R: uniroot on the discounted sums, and the Svensson and Black-Scholes formulas.
        ("irr([-100, 60, 60])", 0.130662386291807),
        ("yield_to_maturity(95, 5%, 3)", 0.0690184245182795),
        ("dated_yield(95, 5%, 2020-06-30, 2023-06-30)", 0.0690184245182795),
        ("bond_price(6.90184245182795%, 5%, 3)", 95),
        ("implied_return(4%, [10%, 8%], 3%)", 0.0745112996087225),
        ("three_stage_return(4%, 9%, 2, 2, 3%)", 0.0767644457905957),
        ("svensson_spot" + Curve, 0.0464748373935571),
        ("svensson_par" + Curve, 0.0456681911618541),
        ("svensson_par_continuous" + Curve, 0.0467103764483161),
        ("black_scholes_call(42, 40, 10%, 20%, 0.5)", 4.759422392871542),
        ("black_scholes_put(42, 40, 10%, 20%, 0.5, 3%)", 0.956787289973162),
        ("call_delta(42, 40, 10%, 20%, 0.5, 3%)", Math.Exp(-0.015) * 0.746397679119165),
        ("black_scholes_d1(42, 40, 10%, 20%, 0.5)", 0.769262628106032),
        ("implied_volatility(4.759422392871542, 42, 40, 10%, 0.5)", 0.2),
        ("implied_volatility(0.956787289973162, 42, 40, 10%, 0.5, 3%, put: true)", 0.2),
        ("put_call_parity_rate(42, 40, 4.759422392871542, 0.808599372900098, 0.5)", Math.Exp(0.1) - 1),
        ("debt_beta_from_option(0.6, 100, 80, 3%, 25%, 5)", 0.166257096052246),
        // One step that doubles or halves, at no interest: the chance of a rise is a third.
        ("binomial_option(100, 100, 0%, ln(2), 1, steps: 1)", 100.0 / 3),
        ("binomial_option(100, 80, 0%, ln(2), 1, steps: 1, put: true)", 20),
        ("binomial_option(1, 100, 5%, 20%, 1, put: true, american: true)", 99),
        ("npv(10%, [-100, 110, 121])", 100),
        ("present_value(10%, [110, 121])", 200),
        ("discount_factor(10%, 2)", 1 / 1.21),
        ("annuity_factor(0%, 7)", 7),
        ("level_premium([3%, 1%], [100, 110], 10%)", 0.02),
        ("annuity_payment(210, 10%, 2)", 121),
        ("forward_rate(2%, 1, 3%, 2)", (1.03 * 1.03 / 1.02) - 1),
        // Brattle 2016, section VII.B.2: about 6% and over 10%.
        ("round_to(1 - annuity_factor(8%, 15) / annuity_factor(7%, 15), 1%)", 0.06),
        ("round_down(1 - annuity_factor(8%, 40) / annuity_factor(7%, 40), 1%)", 0.1),
        ("round_to(stdev(normal_draws(20000, 5, 2, 1, 1)), 0.1)", 2),
        ("round_to(quantile(uniform_draws(20000, 2, 6, 1, 1), 25%), 0.1)", 3),
        ("round_to(mean(triangular_draws(20000, 0, 1, 5, 1, 1)), 0.1)", 2),
        // Brattle 2016, Figure 6, Table 2 and Box 1.
        ("capm(4%, 0.5, 6%)", 0.07),
        ("total_market_return_capm(3%, 1.5, 10%)", 0.135),
        ("empirical_capm(3%, 0.5, 7%, 1%)", 0.07),
        ("debt_beta_by_rating(\"A-\")", 0.05),
        ("debt_beta_by_rating(\"BBB+\")", 0.1),
        ("debt_beta_by_rating(\"Baa1\", boundary: \"Baa1\")", 0.05),
        ("remaining_beta(0.72, 0.5, 1 / 3)", 0.83),
        ("vanilla_wacc(10%, 5%, 40%)", 0.08),
        ("post_tax_wacc(10%, 5%, 40%, 25%)", 0.075),
        ("pre_tax_wacc(10%, 5%, 40%, 25%)", 0.1),
        ("gross_up(7.5%, 25%)", 0.1),
        ("to_real(7.1%, 2%)", 0.05),
        ("to_nominal(5%, 2%)", 0.071),
        ("break_even_inflation(7.1%, 5%)", 0.02),
        ("unlever(1, 40%)", 0.6),
        ("unlever(1, 40%, debt_beta: 0.1)", 0.64),
        ("relever(0.6, 50%, tax: 30%)", 0.6 * 1.7),
        ("relever_miles_ezzell(0.6, 50%, 25%, 30%, 0.1)", 0.6 + (0.5 * (1 - (0.3 * 0.2)))),
        ("unlever_miles_ezzell(1.07, 50%, 25%, 30%, 0.1)", 0.6),
        ("gearing_of(30, 90)", 0.25),
        ("debt_to_equity(20%)", 0.25),
        ("gearing_from(0.25)", 0.2),
        ("blume(0.5)", 0.665),
        ("vasicek(0.5, 0.1, 1, 0.2)", 0.6),
        ("asset_beta_from_revenue(0.3, 0.1, 200, 100)", 0.5),
        ("revenue_beta_from_asset(0.5, 0.1, 200, 100)", 0.3),
        ("net_value(5, 2)", 3),
        // B's first year has no partner, and must not count.
        ("arithmetic_premium(rates[\"A\"], rates[\"B\"])", 0.02),
        ("geometric_premium(rates[\"A\"], rates[\"B\"])", Math.Cbrt(1.2 * 0.9 * 1.05) - Math.Cbrt(1.02 * 1.04 * 1.03)),
        ("geometric_ratio_premium([32%, 10%], [10%, 10%])", Math.Sqrt(1.2) - 1),
        ("blended_premium([21%, 0%], [0%, 0%])", 0.1025),
        ("excess_return(32%, 10%)", 0.2),
        ("dividend_growth_return(3%, 4%)", 0.07),
        ("add_cds(1%, 50 bp)", 0.015),
        ("remove_cds(3%, 50 bp)", 0.025),
        ("illiquidity_premium(3%, 1%, 150 bp)", 0.005),
        ("convenience_yield(1.3%, 1%)", 0.003),
        ("default_probability(60 bp, 10)", 1 - Math.Exp(-0.1)),
        ("swap_currency(5.06%, 2%, 4%)", 0.0712),
    ];

    public static readonly (string Call, string Message)[] Refusals =
    [
        ("if true then refuse(\"Not here.\") else 1", "Not here."),
        ("debt_beta_by_rating(\"BB+\")", "ends at BBB-"),
        ("clamp(1, 3, 2)", "above its high end"),
        ("npv(7, [1, 2])", "7%"),
        ("npv(7%, t.cell)", "finds none for B"),
        ("irr([-100, 230, -132])", "10%, 20%"),
        ("irr([1, 2])", "no internal rate"),
        ("irr(in_order(t.y, t.weight))", "1 is followed by 3"),
        ("nearest(t.y, t.x, 2.5)", "equally near"),
        ("nearest(t.y, t.due, 10)", "different kinds"),
        ("interpolate(t.y, t.x, 5)", "does not extrapolate"),
        ("item(t.y, 5)", "from 1 to 4"),
        ("item(matching(t.y, t.name, \"Z\"), 1)", "none matches"),
        ("sum(matching(t.y, t.name, 1))", "different kinds"),
        ("sum(where(t.y, t.cell > 1))", "true or false"),
        ("band(1, [2, 1], [1, 2, 3])", "above the one before"),
        ("band(1, [1, 2], [1, 2])", "one more level"),
        ("compound_mean([-100%, 5%])", "above -100%"),
        ("median_interval(t.y).low", "at least 6 values"),
        ("least_squares(t.y, [t.x, 2 * t.x]).r_squared", "no single answer"),
        ("least_squares(t.y, [t.x, t.cell]).r_squared", "empty"),
        ("least_squares(t.y, t.x).r_squared", "square brackets"),
        ("yield_to_maturity(95, 5%, 2.5)", "whole number"),
        ("round_up(1, 0)", "above zero"),
        ("implied_volatility(50, 42, 40, 10%, 0.5)", "No volatility"),
        ("asset_beta_from_revenue(0.3, 0.1, 200, -100)", "positive amount"),
        ("year(date(2021, 2, 29))", "from 1 to 28"),
        ("covariance(t.x, [1, 2])", "4 values and the other 2"),
        ("upper_bound(1, 0.1, 95)", "95%"),
        ("traded_share(rates[\"A\"], prices[\"M\"])", "cannot be sampled 'daily'"),
        ("dimson_beta(prices[\"A\"], prices[\"M\"])", "at least 7"),
        ("dimson_regress(prices[\"A\"], prices[\"M\"]).beta", "at least 7"),
        ("item(t, 1)", "column"),
        ("mean(relever(0.5, [40%, 120%]))", "is 120%"),
        ("mean(relever(0.5, 6 * rates[\"A\"]))", "is 120%"),
    ];
}
