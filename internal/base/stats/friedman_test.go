package stats

import (
	"cmp"
	"math"
	"testing"
)

// The expected values are those of R 4.2.2, with r <- colMeans(t(apply(m, 1, rank))) and se <- sqrt(4*5/(6*7)).
func TestFriedmanAndItsPairwiseTestsAgreeWithR(t *testing.T) {
	m := [][]float64{
		{3.1, 2.2, 5.0, 4.1}, {1.0, 1.0, 3.5, 2.0}, {7.7, 6.1, 9.9, 6.1}, {2.5, 1.2, 2.9, 3.3},
		{0, 0, 0.4, 0}, {5.5, 4.1, 8.0, 6.2}, {3.0, 3.1, 4.5, 3.9},
	}
	var ranks [][]float64
	for _, block := range m {
		ranks = append(ranks, Ranks(block, cmp.Compare))
	}
	f := NewFriedman(ranks)
	agree(t, "friedman.test(m)$statistic", f.ChiSquare, 15.609375)
	agree(t, "friedman.test(m)$p.value", f.P, 0.00136345051460838)
	for i, want := range []float64{1.92857142857143, 1.42857142857143, 3.85714285714286, 2.78571428571429} {
		agree(t, "r", f.MeanRanks[i], want)
	}
	for i, want := range []float64{0.4687165824462072, 1, 0.0012978933144916, 0.0984386490187826} {
		agree(t, `p.adjust(2*pnorm(-abs(r[2]-r[-2])/se), "holm")`, f.AgainstControl(1)[i], want)
	}
	for i, want := range []float64{0.88731900215590653, 1, 0.00244235857482589, 0.20067604578210951} {
		if got := f.Nemenyi(1, i); math.Abs(got-want) > 1e-8 {
			t.Errorf("ptukey(abs(r[2]-r)/se*sqrt(2), 4, Inf, lower.tail=FALSE): got %v, and R gives %v", got, want)
		}
	}
	for k, want := range map[int]float64{2: 0.740796754533745, 4: 1.77280034709531, 10: 5.11993841866968, 88: 57.993609388245} {
		if got := CriticalDifference(k, 7); math.Abs(got/want-1) > 1e-6 {
			t.Errorf("qtukey(0.95, %d, Inf)/sqrt(2)*se: got %v, and R gives %v", k, got, want)
		}
	}
}

func TestTheFewestBlocksAreJustEnoughWhenAllAgree(t *testing.T) {
	for k := 2; k <= 12; k++ {
		tellsApart := func(blocks int) bool {
			ranks := make([][]float64, blocks)
			for i := range ranks {
				for rank := range k {
					ranks[i] = append(ranks[i], float64(rank+1))
				}
			}
			f := NewFriedman(ranks)
			return f.P < Significance && f.Nemenyi(0, k-1) < Significance
		}
		if n := FewestBlocks(k); !tellsApart(n) || n > 2 && tellsApart(n-1) {
			t.Errorf("%d treatments do not take %d blocks", k, n)
		}
	}
	if f := NewFriedman([][]float64{{1.5, 1.5}, {1.5, 1.5}}); f.P != 1 {
		t.Errorf("nothing but ties gives p = %v", f.P)
	}
}

func TestIntervalsAndTheSkewPenaltyAgreeWithR(t *testing.T) {
	low, high := MeanInterval([]float64{3.1, 1.0, 7.7, 2.5, 0, 5.5, 3.0})
	agree(t, "t.test(x)$conf.int[1]", low, 0.835496388655941)
	agree(t, "t.test(x)$conf.int[2]", high, 5.678789325629773)
	d := Paired([]float64{95, 96, 94.5, 97, 99, 95.5, 104, 96}, []float64{100, 100, 100, 100, 100, 100, 100, 100})
	agree(t, "10 * t.test(x - 100)$p.value", d.P(), 0.343545386631737)
	low, _, _ = d.Interval(Significance)
	agree(t, "t.test(x - 100, conf.level=0.995)$conf.int[1]", low, -7.294661279826)
}
