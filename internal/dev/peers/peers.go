//go:build linux

package main

import (
	"fmt"
	"math"
)

// How many turns a program takes, with seeds from 1.
const (
	rounds     = 3
	longRounds = 2 // Where a turn lasts five seconds.
)

var middling = []string{"rat783", "pr1002", "fl1577", "pr2392"}

// againstFocusedACO times how long focused takes to reach the length at which FocusedACO ends.
// FocusedACO runs only once, since that takes it minutes.
func againstFocusedACO(b *bench) table {
	t := newTable("Instance | FocusedACO's gap | Its time | `focused` to that gap, s | Times as fast | Rounds that reached it")
	for _, name := range append(middling, "d15112") {
		iterations := 5000 // Its default, which on the largest would take several minutes.
		if name == "d15112" {
			iterations = 1000
		}
		theirs, reached := b.faco(name, 1, iterations), 0
		var times sample
		for seed := 1; seed <= rounds; seed++ {
			ours := b.antscope(name, seed, "solve -a focused --threads 2 --target %.0f --time %.3fs", theirs.Length, theirs.seconds)
			if times.add(ours.seconds); ours.Length <= theirs.Length {
				reached++
			}
		}
		t.row("%s | %.2f%% | %.1f s | %v | %.0f | %d of %d", name, gap(theirs.Length, b.optimum(name)), theirs.seconds,
			times, theirs.seconds/times.median(), reached, rounds)
	}
	return t
}

// againstLKH lets both programs run on one thread until the optimum or a time limit.
func againstLKH(b *bench) table {
	const limit = 5
	t := newTable("Instance | LKH's mean gap | Optimal | Mean time | `focused`'s mean gap | Optimal | Mean time")
	for _, name := range middling {
		optimum := b.optimum(name)
		var theirs, ours []outcome
		for seed := 1; seed <= longRounds; seed++ {
			theirs = append(theirs, b.lkh(name, seed, optimum, limit))
			ours = append(ours, b.antscope(name, seed, "solve -a focused --threads 1 --target optimum --time %ds", limit))
		}
		t.row("%s | %s | %s", name, summary(theirs, optimum), summary(ours, optimum))
	}
	return t
}

func summary(outcomes []outcome, optimum float64) string {
	var gaps, times sample
	optimal := 0
	for _, o := range outcomes {
		gaps.add(gap(o.Length, optimum))
		if times.add(o.seconds); o.Length == optimum {
			optimal++
		}
	}
	return fmt.Sprintf("%.3f%% | %d of %d | %.2f s", gaps.mean(), optimal, len(outcomes), times.mean())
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
