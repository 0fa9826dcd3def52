//go:build linux

package main

import (
	"encoding/json"
	"log"
	"os"
	"path/filepath"
	"slices"
)

// againstFocusedACO compares when FocusedACO found its final tour with when focused has one as short.
func againstFocusedACO(b *bench) table {
	const seeds = 5
	t := newTable("Instance", "FocusedACO's mean gap", "Found after, s",
		"`focused` has one as short after, s", "Times as soon")
	for _, name := range []string{"pr1002", "fl1577", "pr2392"} {
		var gaps, theirTimes, ourTimes, ratios sample
		for seed := 1; seed <= seeds; seed++ {
			theirs := b.faco(name, seed)
			ours := b.antscope(name, seed, "solve -a focused --threads 2 --target %.0f", theirs.Length)
			if ours.Length > theirs.Length {
				log.Fatalf("focused did not reach %.0f on %s with seed %d", theirs.Length, name, seed)
			}
			gaps.add(gap(theirs.Length, ours.Optimum))
			theirTimes.add(theirs.seconds)
			ourTimes.add(ours.seconds)
			ratios.add(theirs.seconds / ours.seconds)
		}
		t.row("%s | %.2f%% | %s | %s | %s", name, gaps.mean(),
			theirTimes.medianAndRange(1), ourTimes.medianAndRange(2), ratios.medianAndRange(0))
	}
	return t
}

// faco runs FocusedACO on two threads, at its defaults.
// The seconds are those that it logs for its last improvement, which leave out its set-up.
func (b *bench) faco(instance string, seed int) outcome {
	arguments := words("--threads 2 --picture=false --results-dir . --seed %d", seed)
	arguments = append(arguments, "-p", b.file(instance))
	o := b.run("faco", arguments...)
	var results struct {
		Executions []struct {
			Times []float64 `json:"best sol cost times"`
		}
	}
	path := filepath.Join(b.folder, o.find(`Saving results to: (.+)`))
	data := must(os.ReadFile(path))
	check(json.Unmarshal(data, &results))
	o.seconds = slices.Max(results.Executions[0].Times)
	return o.withLength(`trial min cost: (\d+)`)
}
