package study

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/ranking"
	"github.com/antscope/antscope/solver"
)

// invent adds trials of a case, from seed 1 on, with some lengths. One of +Inf has failed.
func (t Trials) invent(c Case, lengths []float64) {
	for i, length := range lengths {
		trial := Trial{Slot: Slot{c.ID, uint64(i + 1)}, Length: length, Iterations: 10, Tours: 100, StoppedBy: solver.ByTours}
		trial.Curve = [][3]float64{{1, 10, 1.5 * length}, {5, 50, length}}
		trial.NATS = [][2]float64{{10, 0}}
		if math.IsInf(length, 1) {
			trial = Trial{Slot: trial.Slot, StoppedBy: ByError, Failure: "it crashed"}
		}
		t[trial.Slot] = trial
	}
}

// inventedOn returns a study of some configurations on so many instances, whose lengths come from a function.
func inventedOn(instances int, configurations []Configuration, lengths func(instance, row int) []float64) (*Plan, Trials) {
	p := NewPlan(1, len(lengths(0, 0)))
	trials := Trials{}
	for i := range instances {
		p.Instances = append(p.Instances, Instance{Name: fmt.Sprint("map ", i), Cities: 9, Digest: fmt.Sprint(i)})
		for row, configuration := range configurations {
			c := Case{ID: fmt.Sprint(i, " ", row), Instance: i, Configuration: configuration, Seeds: Seeds{{1, p.Trials}}}
			p.Cases = append(p.Cases, c)
			trials.invent(c, lengths(i, row))
		}
	}
	return p, trials
}

func numberedRows(count int) (rows []Configuration) {
	for i := range count {
		rows = append(rows, Configuration{Label: fmt.Sprint("row ", i)})
	}
	return rows
}

// invented returns a study of one instance in which each row has the given lengths.
func invented(rows ...[]float64) (*Plan, Trials) {
	return inventedOn(1, numberedRows(len(rows)), func(_, row int) []float64 { return rows[row] })
}

// reach makes a trial one that reached the target after so many tours.
func (t Trials) reach(c Case, seed uint64, tours int64) {
	trial := t[Slot{c.ID, seed}]
	trial.Tours = tours
	trial.StoppedBy = solver.ByTarget
	t[trial.Slot] = trial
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
				if anyWorse(slices.Repeat([]func() float64{draw}, size[0]), size[1]) {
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

// Every skewed row here has a mean of 0, as the steady one has.
func TestASkewedRowIsSeldomToldFromASteadyOneOfTheSameMean(t *testing.T) {
	const studies = 4000
	var random repro.Stream
	steady := func() float64 { return 0 }
	exponential := func() float64 { return -repro.Log(1-random.Float()) - 1 }
	logNormal := func(sigma float64) func() float64 {
		return func() float64 { return repro.Exp(sigma*random.Normal()) - repro.Exp(sigma*sigma/2) }
	}
	for _, c := range []struct {
		name        string
		other, draw func() float64
		mostPercent float64
	}{
		{"normal", steady, random.Normal, 5},
		{"exponential", steady, exponential, 5},
		{"exponential, downwards", steady, func() float64 { return -exponential() }, 5},
		{"log-normal, σ 0.75", steady, logNormal(0.75), 5},
		// The manual says that the 5% fails for these.
		{"log-normal, σ 1", steady, logNormal(1), 8},
		{"exponential, against a third of its spread", func() float64 { return random.Normal() / 3 }, exponential, 8},
		{"one run in ten is bad", steady, func() float64 { return float64(random.Below(10)/9) - 0.1 }, 38},
	} {
		for _, trials := range []int{5, 10, 30} {
			random = repro.NewStream(1, trials)
			found := 0
			for range studies {
				if anyWorse([]func() float64{c.other, c.draw}, trials) {
					found++
				}
			}
			percent := 100 * float64(found) / studies
			t.Logf("%s, %d trials: %.1f%%", c.name, trials, percent)
			if trials >= 10 && percent > c.mostPercent {
				t.Fail()
			}
		}
	}
}

// anyWorse draws a study with a function for each row, and reports whether any row is called worse than the best.
func anyWorse(rows []func() float64, trials int) bool {
	samples := make([]sample, len(rows))
	for i, draw := range rows {
		for seed := range uint64(trials) {
			value := draw()
			samples[i] = append(samples[i], observation{Outcome: ranking.Outcome{Length: value}, seed: seed, value: value})
		}
	}
	best := samples[risingOrder(places(samples))[0]]
	return slices.ContainsFunc(samples, func(s sample) bool { return judge(s, best, stats.Pairs(len(rows))).Verdict == Worse })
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
	for i := range uint64(5) {
		trials.reach(p.Cases[1], i+1, int64(500+i))
	}
	if r := p.Report(trials); r.Tested != "tours_built" || r.Rows[1].Versus != nil || r.Rows[0].Versus.Difference != 3 {
		t.Error(r.Text())
	}
}

func TestNamesAreEscaped(t *testing.T) {
	p, trials := invented([]float64{1, 2}, []float64{3, 5})
	p.Cases[0].Label = `[a_b] & 5% {$#} \x|<`
	r := p.Report(trials)
	if want := `{[}a\_b{]} \& 5\% \{\$\#\} \textbackslash{}x\textbar{}\textless{} & 1 &`; !strings.Contains(r.latex(""), want) {
		t.Errorf("%s\nlacks %s", r.latex(""), want)
	}
	if want := `| \[a\_b] \& 5% {\$#} \\x\|\< | 1 |`; !strings.Contains(r.markdown(nil), want) {
		t.Errorf("%s\nlacks %s", r.markdown(nil), want)
	}
}

// The p-value is R's, from r <- rank(c(near, far)); t.test(r[1:6], r[7:12], paired=TRUE).
func TestTwoMissesOfATargetAreRankedByLength(t *testing.T) {
	p, trials := invented([]float64{90, 104, 101, 130, 103, 102}, []float64{120, 125, 140, 121, 135, 105})
	trials.reach(p.Cases[0], 1, 60)
	r := p.Report(trials)
	c := r.Rows[1].Versus
	if c.Verdict != Worse || c.Behind != 5 || c.Ahead != 1 || !c.ByRanks || math.Abs(c.Paired-0.0379936234555652) > 1e-12 {
		t.Errorf("%+v\n%s", c, r.Text())
	}
}

func TestOneLuckyHitDoesNotMakeARowTheBest(t *testing.T) {
	p, trials := invented([]float64{90, 300, 310, 320, 330, 340, 350, 360}, []float64{101, 102, 103, 104, 105, 106, 107, 108})
	trials.reach(p.Cases[0], 1, 10)
	if r := p.Report(trials); r.Rows[1].Versus != nil {
		t.Error(r.Text())
	}
}

func TestAFailedTrialRanksLastAndIsLeftOutOfTheMean(t *testing.T) {
	failed := math.Inf(1)
	r := reportOn([]float64{5, 6, 7, 8, 9}, []float64{1, failed, failed, failed, failed}, slices.Repeat([]float64{failed}, 5))
	if r.Rows[0].Versus != nil || r.Rows[1].Mean != 1 || r.Rows[1].Failed != 4 || r.Rows[2].Versus.Verdict != Worse {
		t.Error(r.Text())
	}
	data, err := json.Marshal(r.Rows[2])
	if err != nil || !strings.Contains(string(data), `"mean":null`) || !strings.Contains(string(data), `"length":null`) {
		t.Errorf("%v: %s", err, data)
	}
}

// The values are R's, from 2 * t.test(x, base, paired=TRUE)$p.value and t.test(conf.level=1-0.05/2).
func TestABaselineIsTestedOnBothSidesWithACorrectionForEachRow(t *testing.T) {
	p, trials := invented(
		[]float64{21420, 21682, 21390, 22105, 21577, 21282, 21934, 21460, 21851, 21706},
		[]float64{21305, 21410, 21390, 21788, 21602, 21282, 21511, 21379, 21920, 21345},
		[]float64{21901, 22140, 21875, 22410, 22033, 21760, 22391, 21802, 22300, 22254},
	)
	p.Baseline = "row 2"
	r := p.Report(trials)
	c := r.Rows[1].VersusBaseline
	if r.Rows[2].VersusBaseline != nil || c.Verdict != Better || c.Label != "row 2" ||
		math.Abs(c.Paired/8.17753257241979e-06-1) > 1e-9 || math.Abs(c.Interval[0]-(-755.30523877206)) > 1e-6 {
		t.Errorf("%+v\n%s", c, r.Text())
	}
}
