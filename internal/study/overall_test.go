package study

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
)

// around returns ten lengths with a mean, which differ a little from seed to seed.
func around(mean float64) (lengths []float64) {
	for seed := range 10 {
		lengths = append(lengths, mean+0.001*(float64(seed)-4.5))
	}
	return lengths
}

// The values are R's, from friedman.test(m), as in package stats.
func TestTheAnswerAcrossInstancesAgreesWithR(t *testing.T) {
	m := [][]float64{
		{3.1, 2.2, 5.0, 4.1}, {1.0, 1.0, 3.5, 2.0}, {7.7, 6.1, 9.9, 6.1}, {2.5, 1.2, 2.9, 3.3},
		{0, 0, 0.4, 0}, {5.5, 4.1, 8.0, 6.2}, {3.0, 3.1, 4.5, 3.9},
	}
	p, trials := inventedOn(len(m), numberedRows(4), func(i, row int) []float64 { return around(100 + m[i][row]) })
	r := p.Report(trials)
	o := r.Overall
	if math.Abs(o.P-0.00136345051460838) > 1e-12 || o.Reference != "row 1" || len(o.Pairs) != 6 {
		t.Errorf("%+v", o)
	}
	first := o.Rows[0]
	if math.Abs(first.MeanRank-1.92857142857143) > 1e-12 || [3]int{first.Wins, first.Ties, first.Losses} != [3]int{1, 2, 4} {
		t.Errorf("%+v", first)
	}
	if math.Abs(*o.Rows[2].P-0.00244235857482589) > 1e-8 || o.Rows[2].Verdict != Worse || o.Rows[3].Verdict != Unclear {
		t.Errorf("%+v", o.Rows)
	}
	if text := r.markdown(nil); !strings.HasPrefix(text, "## All 7 instances") || !strings.Contains(text, "| map 1 | **101.0** | **101.0** | 103.5 | 102.0 |") {
		t.Error(text)
	}
	diagram := rankDiagram{Overall: o, ranks: mapped(o.bestFirst(), func(row OverallRow) float64 { return row.MeanRank })}
	if got := diagram.bars(); !slices.Equal(got, [][2]int{{0, 2}, {2, 3}}) {
		t.Errorf("the bars of ranks %v, with a critical difference of %v, are %v", diagram.ranks, o.CriticalDifference, got)
	}
	p.Baseline = "row 1"
	if got := *p.Report(trials).Overall.Rows[3].P; math.Abs(got-0.0984386490187826) > 1e-12 {
		t.Errorf("Holm's method gives %v", got)
	}
}

func TestThePooledShareCountsEveryTargetOfEveryTrial(t *testing.T) {
	lengths := [][][]float64{{{100, 104}, {115, math.Inf(1)}}, {{200, 200}, {201, 300}}}
	p, trials := inventedOn(2, numberedRows(2), func(i, row int) []float64 { return lengths[i][row] })
	// Of the targets 20, 10, 5, 2, 1, 0.5 and 0% above 100 and 200, the trials reach 7, 3, 7 and 7, and 1, 0, 6 and 0.
	for row, want := range []float64{24.0 / 28, 7.0 / 28} {
		if got := p.Report(trials).Overall.Rows[row].Reached; math.Abs(got-want) > 1e-12 {
			t.Errorf("row %d reaches %v, want %v", row, got, want)
		}
	}
	if early := hitsOf(p.groups(trials), toursAxis)[0].shareBy(49); early != 0 {
		t.Errorf("%v is reached before any trial is within 50%%", early)
	}
}

func TestEffectsAreThoseOfAKnownFormulaAndTheirIntervalsHoldIt(t *testing.T) {
	axes := []Axis{{"q0", []string{"0.9", "0"}}, {"ants", []string{"1", "2", "6"}}}
	configurations := Configuration{Label: "acs", Algorithm: "acs"}.Across(axes)
	// The length is 100 + 10·q0 + ants², so each effect is its own term plus the mean of the other.
	want := map[string]float64{"0": 100 + 41.0/3, "0.9": 109 + 41.0/3, "1": 105.5, "2": 108.5, "6": 140.5}
	random := repro.NewStream(1)
	const studies = 300
	held := 0
	for range studies {
		p, trials := inventedOn(1, configurations, func(_, row int) []float64 {
			q0, _ := strconv.ParseFloat(configurations[row].Parameters["q0"], 64)
			ants, _ := strconv.ParseFloat(configurations[row].Parameters["ants"], 64)
			return mapped(make([]float64, 5), func(float64) float64 { return 100 + 10*q0 + ants*ants + random.Normal() })
		})
		effects := effectsIn(p.groups(trials), func(_, name string) string { return name })
		if len(effects) != 2 || effects[0].Values[0].Value != "0" {
			t.Fatalf("%+v", effects)
		}
		for _, at := range slices.Concat(effects[0].Values, effects[1].Values) {
			if at.Interval[0] <= want[at.Value] && want[at.Value] <= at.Interval[1] {
				held++
			}
		}
	}
	if share := float64(held) / (5 * studies); share < 0.93 || share > 0.97 {
		t.Errorf("the 95%% intervals hold the true effect in %.1f%%", 100*share)
	}
}

func TestAnIncompleteDesignHasNoEffects(t *testing.T) {
	all := Configuration{Label: "acs"}.Across([]Axis{{"q0", []string{"0", "1"}}, {"ants", []string{"1", "2"}}})
	p, trials := inventedOn(1, all[:3], func(_, row int) []float64 { return around(float64(10 + row)) })
	if effects := p.Report(trials).Effects; effects != nil {
		t.Errorf("%+v", effects)
	}
}
