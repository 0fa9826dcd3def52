//go:build linux

package main

import (
	"log"
	"slices"
)

// threadSpeedUp times the same run on one thread and on two, and checks that it is the same.
func threadSpeedUp(b *bench) table {
	const seeds = 3
	t := newTable("Run", "Iterations", "Mean gap", "One thread", "Two threads", "Ratio")
	for _, c := range []struct {
		algorithm, instance string
		iterations          int
	}{
		{"mmas", "pr1002", 1000},
		{"acs3opt", "pr1002", 300},
		{"focused", "pr2392", 150},
		{"focused", "d15112", 110},
	} {
		var gaps, one, two, ratios sample
		for seed := 1; seed <= seeds; seed++ {
			const flags = "solve -a %s --iterations %d --threads %d"
			oneThread := b.antscope(c.instance, seed, flags, c.algorithm, c.iterations, 1)
			twoThreads := b.antscope(c.instance, seed, flags, c.algorithm, c.iterations, 2)
			if !slices.Equal(oneThread.Tour, twoThreads.Tour) {
				log.Fatalf("%s on %s: two threads gave another tour than one", c.algorithm, c.instance)
			}
			gaps.add(gap(oneThread.Length, oneThread.Optimum))
			one.add(oneThread.seconds)
			two.add(twoThreads.seconds)
			ratios.add(oneThread.seconds / twoThreads.seconds)
		}
		t.row("`%s`, %s | %d | %.2f%% | %.2f s | %.2f s | %s", c.algorithm, c.instance, c.iterations,
			gaps.mean(), one.median(), two.median(), ratios.medianAndRange(2))
	}
	return t
}

// largeInstance follows focused on the largest instance of TSPLIB.
func largeInstance(b *bench) table {
	t := newTable("pla85900, two threads", "Time", "Gap", "Peak memory")
	for _, stop := range []string{"--iterations 1", "--time 10s", "--time 30s"} {
		o := b.antscope("pla85900", 1, "solve -a focused --threads 2 %s", stop)
		t.row("`%s` | %.1f s | %.2f%% | %.0f MB", stop, o.seconds, gap(o.Length, o.Optimum), o.megabytes)
	}
	return t
}
