package stats

import (
	"math"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
)

// The expected values are those of R 4.2.2, from the call that each check names.
var (
	setA = []float64{21420, 21682, 21390, 22105, 21577, 21282, 21934, 21460, 21851, 21706}
	setB = []float64{21305, 21410, 21390, 21788, 21602, 21282, 21511, 21379, 21920, 21345}
)

func agree(t *testing.T, call string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-9*math.Abs(want)) {
		t.Errorf("%s: got %v, and R gives %v", call, got, want)
	}
}

func TestSummariesAgreeWithR(t *testing.T) {
	agree(t, "mean(a)", Mean(setA), 21640.7)
	agree(t, "sd(a)", SD(setA), 264.308342660613)
	lower, median, upper := Quartiles(setA)
	agree(t, "quantile(a, 0.25)", lower, 21430)
	agree(t, "median(a)", median, 21629.5)
	agree(t, "quantile(a, 0.75)", upper, 21814.75)
}

func TestPairedDifferencesAgreeWithR(t *testing.T) {
	d := Paired(setA, setB)
	agree(t, "t.test(a, b, paired=TRUE)", d.P(), 0.0290939141017363)
	for level, want := range map[float64][2]float64{0.05: {18.7948315790360, 276.205168420964}, 0.05 / 120: {-161.408313699237, 456.408313699237}} {
		low, high, _ := d.Interval(level)
		agree(t, "its conf.int[1]", low, want[0])
		agree(t, "its conf.int[2]", high, want[1])
	}
}

func TestTrialsNeededAgreeWithR(t *testing.T) {
	for _, c := range []struct{ level, delta, want float64 }{
		{0.05, 0.2, 198.15}, {0.05, 0.5, 33.37}, {0.05, 1, 9.94}, {0.05, 2, 4.22},
		{0.05 / 120, 0.2, 483.85}, {0.05 / 120, 0.5, 82.62}, {0.05 / 120, 1, 25.19}, {0.05 / 120, 2, 10.47},
	} {
		if n, _ := (Difference{Mean: c.delta, SD: 1}).TrialsNeeded(c.level); math.Abs(float64(n)-math.Ceil(c.want)) > 1 {
			t.Errorf("%d trials; power.t.test(delta=%v, sig.level=%v, power=0.8, type='paired') gives %v", n, c.delta, c.level, c.want)
		}
	}
	if n, ok := (Difference{Mean: 0.001, SD: 1}).TrialsNeeded(Significance); ok {
		t.Errorf("%d trials for next to no difference", n)
	}
}

func TestRanksAndSignsAgreeWithR(t *testing.T) {
	agree(t, "binom.test(6, 8)", CountLead(setB, setA).P(), 0.2890625)
	agree(t, "binom.test(17, 20)", Lead{Ahead: 17, Behind: 3}.P(), 2.57682800292969e-03)
	agree(t, "binom.test(3, 50)", Lead{Ahead: 3, Behind: 47}.P(), 3.70832253793195e-11)
	var shifted, x, y []float64
	for _, v := range setA {
		shifted = append(shifted, v+0.5)
	}
	for i := 1; i <= 50; i++ {
		x = append(x, float64(i%17))
		y = append(y, float64(i%19))
	}
	agree(t, "wilcox.test(a+0.5, b)", RankTest(shifted, setB), 0.143140141592154)
	agree(t, "wilcox.test(1:50 %% 17, 1:50 %% 19)", RankTest(x, y), 0.871105674908489)
	for i, want := range []float64{0.03, 0.06, 0.06, 0.02} {
		agree(t, "p.adjust(c(.01, .04, .03, .005), 'holm')", Holm([]float64{0.01, 0.04, 0.03, 0.005})[i], want)
	}
}

// Two like sides are each the best so far of random draws. They change places for ever, as no colony that settles does.
func TestWatchingEveryIterationSeldomFindsAFalseLead(t *testing.T) {
	const races = 400
	random := repro.NewStream(1)
	for _, seeds := range []int{11, 20, 40} {
		naive := 0
		found := 0
		for range races {
			a := make([]float64, seeds)
			b := make([]float64, seeds)
			least := 1.0
			holds := false
			last := Lead{}
			for range 1000 {
				for i := range a {
					a[i] = min(a[i], -random.Float())
					b[i] = min(b[i], -random.Float())
				}
				if lead := CountLead(a, b); lead != last {
					least = min(least, lead.P())
					last = lead
					holds = holds || lead.HoldsWhenWatched(2) || CountLead(b, a).HoldsWhenWatched(2)
				}
			}
			if least < Significance {
				naive++
			}
			if holds {
				found++
			}
		}
		t.Logf("%d seeds: a false lead in %d of %d races, and in %d by the plain sign test", seeds, found, races, naive)
		if found > races*Significance || naive < races*2*Significance {
			t.Fail()
		}
	}
}
