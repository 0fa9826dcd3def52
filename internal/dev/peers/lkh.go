//go:build linux

package main

import (
	"context"
	"fmt"
	"os/exec"
	"time"
)

// againstLKH gives both programs one thread and the same time by the clock, set-up included.
// Both stop at the optimum.
func againstLKH(b *bench) table {
	const seeds = 5
	t := newTable("Instance", "Limit", "LKH's mean gap", "Optimal",
		"Mean time", "`focused`'s mean gap", "Optimal", "Mean time")
	for _, c := range []struct {
		instance string
		limit    time.Duration
	}{
		{"rbg323", 3 * time.Second},
		{"pr1002", 5 * time.Second},
		{"pr2392", 5 * time.Second},
		{"fl3795", 5 * time.Second},
		{"usa13509", 20 * time.Second},
	} {
		optimum := b.optimum(c.instance)
		var theirs, ours []outcome
		for seed := 1; seed <= seeds; seed++ {
			theirs = append(theirs, b.lkh(c.instance, seed, optimum, c.limit))
			const flags = "solve -a focused --threads 1 --target optimum --time %v"
			ours = append(ours, b.antscope(c.instance, seed, flags, c.limit))
		}
		t.row("%s | %.0f s | %s | %s", c.instance, c.limit.Seconds(), summary(theirs, optimum), summary(ours, optimum))
	}
	return t
}

func summary(outcomes []outcome, optimum float64) string {
	var gaps, times sample
	optimal := 0
	for _, o := range outcomes {
		gaps.add(gap(o.Length, optimum))
		times.add(o.seconds)
		if o.Length == optimum {
			optimal++
		}
	}
	spread := ""
	if optimal < len(outcomes) {
		spread = " " + gaps.rangeText(3)
	}
	return fmt.Sprintf("%.3f%%%s | %d of %d | %.2f s", gaps.mean(), spread, optimal, len(outcomes), times.mean())
}

// lkhSettings suit a short run: POPMUSIC's candidates, and a short ascent.
const lkhSettings = `PROBLEM_FILE = %s
SEED = %d
OPTIMUM = %.0f
RUNS = 1
MAX_TRIALS = 1000000
CANDIDATE_SET_TYPE = POPMUSIC
INITIAL_PERIOD = 100
TRACE_LEVEL = 1
`

// lkh returns the best tour that LKH has printed within a time.
// It is stopped from outside, since its own limit leaves out its set-up.
func (b *bench) lkh(instance string, seed int, optimum float64, limit time.Duration) outcome {
	b.write("lkh.par", fmt.Sprintf(lkhSettings, b.file(instance), seed, optimum))
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	cmd := exec.CommandContext(ctx, b.paths["lkh"], "lkh.par")
	cmd.Dir = b.folder
	start := time.Now()
	output, err := cmd.CombinedOutput()
	if err != nil && ctx.Err() == nil {
		check(fmt.Errorf("%s: %w\n%s", cmd, err, output))
	}
	o := outcome{seconds: time.Since(start).Seconds(), output: output}
	return o.withLength(`(?s).*\* \d+: Cost = (\d+)`)
}
