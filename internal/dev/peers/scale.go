//go:build linux

package main

import (
	"encoding/json"
	"log"
	"slices"
)

// twoThreads times the same run on one thread and on two, and checks that it is the same.
func twoThreads(b *bench) table {
	t := newTable("Run | Iterations | One thread | Two threads | Ratio")
	for _, c := range []struct {
		algorithm, instance string
		iterations          int
	}{
		{"mmas", "pr1002", 250}, {"mmas", "pr2392", 100}, {"acs3opt", "pr1002", 200}, {"acs3opt", "pr2392", 100},
		{"focused", "pr1002", 300}, {"focused", "pr2392", 150}, {"focused", "d15112", 150},
	} {
		var one, two, ratios sample
		for seed := 1; seed <= rounds; seed++ {
			const flags = "solve -a %s --iterations %d --threads %d"
			alone, shared := b.antscope(c.instance, seed, flags, c.algorithm, c.iterations, 1), b.antscope(c.instance, seed, flags, c.algorithm, c.iterations, 2)
			if !slices.Equal(alone.tour(), shared.tour()) {
				log.Fatalf("%s on %s: two threads gave another tour than one", c.algorithm, c.instance)
			}
			one.add(alone.seconds)
			two.add(shared.seconds)
			ratios.add(alone.seconds / shared.seconds)
		}
		t.row("`%s`, %s | %d | %.2f s | %.2f s | %v", c.algorithm, c.instance, c.iterations, one.median(), two.median(), ratios)
	}
	return t
}

func (o outcome) tour() []int {
	var solution struct{ Tour []int }
	check(json.Unmarshal(o.output, &solution))
	return solution.Tour
}

// largeInstance follows focused on the largest instance of TSPLIB.
func largeInstance(b *bench) table {
	t := newTable("pla85900, two threads | Time | Gap | Peak memory")
	for _, stop := range []string{"--iterations 1", "--time 30s"} {
		o := b.antscope("pla85900", 1, "solve -a focused --threads 2 %s", stop)
		t.row("`%s` | %.1f s | %.2f%% | %.0f MB", stop, o.seconds, gap(o.Length, o.Optimum), o.megabytes)
	}
	return t
}

// setUpGrowth compares the set-up of an instance with that of one ten times as large.
func setUpGrowth(b *bench) table {
	t := newTable("Up to | `random:10000` | `random:100000` | Growth in time | Growth in memory")
	for _, c := range []struct {
		label, flags string
		iterations   [2]int
	}{
		{"The first tour of `acs`", "-a acs --ants 1", [2]int{1, 1}},
		{"The first tour of `focused`", "-a focused", [2]int{1, 1}},
		{"The end of `focused`'s set-up phase", "-a focused", [2]int{31, 61}},
	} {
		var times, memory [2]sample
		for seed := 1; seed <= rounds; seed++ {
			for i, name := range []string{"random:10000", "random:100000"} {
				o := b.antscope(name, seed, "solve %s --threads 2 --iterations %d", c.flags, c.iterations[i])
				times[i].add(o.seconds)
				memory[i].add(o.megabytes)
			}
		}
		t.row("%s | %.2f s, %.0f MB | %.2f s, %.0f MB | %.1f | %.1f", c.label, times[0].median(), memory[0].median(),
			times[1].median(), memory[1].median(), times[1].median()/times[0].median(), memory[1].median()/memory[0].median())
	}
	return t
}

// longRuns compares the peak memory of a run with that of one ten times as long.
func longRuns(b *bench) table {
	t := newTable("`random:8`, one ant | 100,000 iterations | 1,000,000 iterations")
	for _, algorithm := range []string{"acs", "focused"} {
		const flags = "solve -a %s --ants 1 --threads 1 --iterations %d"
		t.row("`%s` | %.0f MB | %.0f MB", algorithm,
			b.antscope("random:8", 1, flags, algorithm, 100_000).megabytes, b.antscope("random:8", 1, flags, algorithm, 1_000_000).megabytes)
	}
	return t
}
