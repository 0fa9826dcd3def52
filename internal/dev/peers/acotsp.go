//go:build linux

package main

import (
	"math"
	"strconv"
)

// acotspParts are the comparisons with Stützle's ACOTSP.
var acotspParts = []part{
	{"tours", "acotsp", toursASecond},
	{"3opt", "acotsp", withThreeOpt},
}

func (b *bench) acotsp(instance string, seed int, flags string, values ...any) outcome {
	o := b.run("acotsp", append(words(flags, values...), "-r", "1", "--quiet", "--seed", strconv.Itoa(seed), "-i", b.file(instance))...)
	return o.reading(`Best Solution in try 0 is (\d+)`)
}

// toursASecond compares the speed of the same algorithm at the same settings, on one thread.
// Each program's set-up, timed by a run of one iteration, is taken off.
func toursASecond(b *bench) table {
	t := newTable("Run | Tours | ACOTSP, tours/s | antscope, tours/s | Ratio")
	compare := func(algorithm, name string, ants, tours int, theirFlags, ourFlags string) float64 {
		var theirs, ours, ratios sample
		for seed := 1; seed <= rounds; seed++ {
			speed := func(run func(string, int, string, ...any) outcome, flags string) float64 {
				return float64(tours-ants) / (run(name, seed, flags, ants, tours).seconds - run(name, seed, flags, ants, ants).seconds)
			}
			theirs.add(speed(b.acotsp, "--"+algorithm+" -m %d -s %d -t 0 -l 0 -b 2 "+theirFlags))
			ours.add(speed(b.antscope, "solve -a "+algorithm+" --ants %d --tours %d --threads 1 "+ourFlags))
			ratios.add(ours[seed-1] / theirs[seed-1])
		}
		t.row("`%s`, %s | %d | %.0f | %.0f | %v", algorithm, name, tours, theirs.median(), ours.median(), ratios)
		return ratios.median()
	}
	product := 1.0
	for i, name := range []string{"kroA100", "pcb442", "rat783", "pr2392"} {
		product *= compare("acs", name, 10, []int{80_000, 16_000, 8_000, 3_000}[i], "-g 15 -q 0.9 -e 0.1", "")
	}
	t.row("`acs`, geometric mean | | | | %.2f", math.Pow(product, 0.25))
	compare("mmas", "rat783", 25, 3_000, "-g 20 -e 0.2", "--candidates 20 --evaporation 0.2")
	return t
}

// withThreeOpt gives mmas half the time that it gives ACOTSP's, on one thread.
func withThreeOpt(b *bench) table {
	t := newTable("Instance | ACOTSP's mean gap | Its time | `mmas`'s mean gap | Its time")
	for _, name := range middling {
		var theirGaps, theirTimes, ourGaps, ourTimes sample
		for seed := 1; seed <= 6; seed++ { // These gaps vary widely with the seed.
			theirs := b.acotsp(name, seed, "--mmas -m 25 -g 20 -l 3 -e 0.2 -b 2 -s 0 -t 5")
			ours := b.antscope(name, seed, "solve -a mmas --candidates 20 --local-search 3opt --threads 1 --time 2.5s")
			theirGaps.add(gap(theirs.Length, ours.Optimum))
			theirTimes.add(theirs.seconds)
			ourGaps.add(gap(ours.Length, ours.Optimum))
			ourTimes.add(ours.seconds)
		}
		t.row("%s | %.2f%% | %.1f s | %.2f%% | %.1f s", name, theirGaps.mean(), theirTimes.mean(), ourGaps.mean(), ourTimes.mean())
	}
	return t
}
