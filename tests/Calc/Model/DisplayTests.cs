using PileBIM.Calc.Model;

namespace PileBIM.Calc.Tests.Input;

public class DisplayTests
{
    [Theory]
    [InlineData(0.01234, Unit.Movement, "12.3 mm")]
    [InlineData(0.5, Unit.Fraction, "50.0 %")]
    [InlineData(0.002, Unit.Slope, "1/500")]
    [InlineData(0, Unit.Slope, "0")]
    [InlineData(12345.6, Unit.Force, "12346 kN")]
    [InlineData(-0.001235, Unit.Length, "-0.00124 m")]
    [InlineData(1e-12, Unit.Force, "0 kN")]
    [InlineData(30, Unit.Angle, "30.0°")]
    public void A_value_has_three_figures_in_the_unit_that_people_use(double value, Unit unit, string text) => Assert.Equal(text, Display.Format(value, unit));

    [Theory]
    [InlineData(0.6, Unit.Length, "0.6 m")]
    [InlineData(-123.4564, Unit.Length, "-123.456 m")]
    [InlineData(100, Unit.Length, "100 m")]
    [InlineData(0.02005, Unit.Movement, "20.05 mm")]
    [InlineData(12000, Unit.Force, "12000 kN")]
    [InlineData(0.002, Unit.Slope, "1/500")]
    public void A_figure_keeps_every_digit_that_counts(double value, Unit unit, string text) => Assert.Equal(text, Display.Full(value, unit));

    [Theory]
    [InlineData(1, "1.00")]
    [InlineData(1.001, "1.01")]
    [InlineData(0.07, "0.07")]
    public void A_ratio_is_rounded_up(double ratio, string text) => Assert.Equal(text, Display.Ratio(ratio));

    [Fact]
    public void A_phrase_and_those_inside_it_follow_the_language_and_are_equal_by_their_words()
    {
        var phrase = new Phrase("{0}: {1}", "{1}（{0}）", new Phrase("pile", "杭"), 1.5);
        Assert.Equal(("pile: 1.5", "1.5（杭）"), (phrase.In(Language.English), phrase.In(Language.Japanese)));
        Assert.Equal(Phrase.Verbatim("pile: 1.5"), phrase);
        Assert.NotEqual(Phrase.Verbatim("pile: 2"), phrase);
    }
}
