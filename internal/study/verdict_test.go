package study

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
)

// invented returns a study of one instance in which each row has the given lengths.
func invented(rows ...[]float64) (*Plan, Trials) {
	p := NewPlan(1, len(rows[0]))
	trials := Trials{}
	p.Instances = []Instance{{Name: "map", Cities: 9}}
	for c, lengths := range rows {
		p.Cases = append(p.Cases, Case{Configuration: Configuration{Label: fmt.Sprint("row ", c)}})
		for i, length := range lengths {
			trials[Slot{c, i}] = Trial{Slot: Slot{c, i}, Length: length, Tours: 100, NATS: [][2]float64{{1, 0}}}
		}
	}
	return p, trials
}

func reportOn(rows ...[]float64) Report {
	p, trials := invented(rows...)
	return p.Report(trials)
}

// The values are R's, from pairwise.t.test(paired=TRUE, p.adjust.method="bonferroni") and t.test(conf.level=1-0.05/3).
func TestVerdictsAgreeWithR(t *testing.T) {
	r := reportOn(
		[]float64{21420, 21682, 21390, 22105, 21577, 21282, 21934, 21460, 21851, 21706},
		[]float64{21305, 21410, 21390, 21788, 21602, 21282, 21511, 21379, 21920, 21345},
		[]float64{21901, 22140, 21875, 22410, 22033, 21760, 22391, 21802, 22300, 22254},
	)
	near := r.Rows[0].Versus
	far := r.Rows[2].Versus
	for _, pair := range [][2]float64{{near.Paired, 8.72817423052088e-02}, {far.Paired, 1.22662988586297e-05}, {far.Interval[0], 416.521557409302}, {far.Interval[1], 770.278442590698}} {
		if math.Abs(pair[0]/pair[1]-1) > 1e-9 {
			t.Errorf("got %v, want %v", pair[0], pair[1])
		}
	}
	if near.Verdict != Unclear || near.Ahead != 2 || near.Behind != 6 || *near.Needed <= 10 || far.Verdict != Worse || !far.Significant {
		t.Errorf("%+v\n%+v", near, far)
	}
}

func TestLikeRowsAreSeldomCalledWorse(t *testing.T) {
	const studies = 600
	random := repro.NewStream(1)
	for shape, draw := range map[int]func() float64{
		0: random.Normal,
		1: func() float64 { return -repro.Log(1 - random.Float()) },              // Skewed.
		2: func() float64 { return float64(random.Below(2)) },                    // Two local optima.
		3: func() float64 { return float64(random.Below(2)) + random.Float()/5 }, // Two groups of them.
	} {
		for _, size := range [][2]int{{2, 3}, {2, 10}, {3, 4}, {4, 5}, {16, 7}, {16, 10}, {16, 30}} {
			random = repro.NewStream(1, shape, size[0], size[1])
			found := 0
			for range studies {
				if anyWorse(size[0], size[1], draw) {
					found++
				}
			}
			t.Logf("shape %d, %d rows of %d trials: %.1f%%", shape, size[0], size[1], 100*float64(found)/studies)
			if found > studies*7/100 { // 5%, and the simulation's own error.
				t.Fail()
			}
		}
	}
}

func anyWorse(rows, trials int, draw func() float64) bool {
	samples := make([]sample, rows)
	for i := range samples {
		samples[i] = sample{}
		for trial := range trials {
			samples[i][trial] = draw()
		}
	}
	best := samples[least(samples)]
	for _, s := range samples {
		if c, _ := judge(s, best, rows); c.Verdict == Worse {
			return true
		}
	}
	return false
}

func TestFewTrials(t *testing.T) {
	good := []float64{107, 106, 109, 105}
	other := []float64{108, 105, 111, 107}
	bad := []float64{212, 205, 220, 209}
	if r := reportOn(good, other, bad); r.Rows[2].Versus.Verdict != Worse || r.Rows[1].Versus.Verdict != Unclear {
		t.Error(r.Text())
	}
	r := reportOn(good[:2], other[:2], bad[:2])
	if c := r.Rows[2].Versus; c.Verdict != Unclear || c.Interval != nil || *c.Needed != 4 || !strings.Contains(r.Text(), "too few") {
		t.Error(r.Text())
	}
}

func TestARowThatIsMostlyAheadIsNotCalledWorse(t *testing.T) {
	var steady, erratic []float64
	for i := range 30 {
		steady = append(steady, 100)
		erratic = append(erratic, 99)
		if i < 4 {
			erratic[i] = 130
		}
	}
	if r := reportOn(steady, erratic, steady); r.Rows[1].Versus.Verdict != Mixed || r.Rows[2].Versus.Verdict != Same {
		t.Error(r.Text())
	}
}

func TestGivingUpEarlyIsNoGainOnTheWayToATarget(t *testing.T) {
	p, trials := invented([]float64{9, 9, 9, 9, 9}, []float64{8, 8, 8, 8, 8})
	for i := range 5 {
		hit := trials[Slot{1, i}]
		hit.Tours = int64(500 + i)
		hit.StoppedBy = "target"
		trials[hit.Slot] = hit
	}
	if r := p.Report(trials); r.Tested != "tours_built" || r.Rows[1].Versus != nil || r.Rows[0].Versus.Difference != 3 {
		t.Error(r.Text())
	}
}

func TestNamesAreEscaped(t *testing.T) {
	p, trials := invented([]float64{1, 2}, []float64{3, 5})
	p.Cases[0].Label = `[a_b] & 5% {$#} \x|<`
	r := p.Report(trials)
	if want := `{[}a\_b{]} \& 5\% \{\$\#\} \textbackslash{}x\textbar{}\textless{} & 1 &`; !strings.Contains(r.LaTeX(), want) {
		t.Errorf("%s\nlacks %s", r.LaTeX(), want)
	}
	if want := `| \[a\_b] \& 5% {\$#} \\x\|\< | 1 |`; !strings.Contains(r.Markdown(), want) {
		t.Errorf("%s\nlacks %s", r.Markdown(), want)
	}
}
