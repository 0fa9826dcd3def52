//go:build linux

package main

import "fmt"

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
