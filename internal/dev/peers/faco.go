//go:build linux

package main

import (
	"encoding/json"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"slices"
)

// againstFocusedACO compares when FocusedACO found its final tour with when focused has one as short.
func againstFocusedACO(b *bench) table {
	const seeds = 5
	t := newTable("Instance | FocusedACO's mean gap | Found after, s | `focused` has one as short after, s | Times as soon")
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
		t.row("%s | %.2f%% | %s | %s | %s", name, gaps.mean(), theirTimes.medianAndRange(1), ourTimes.medianAndRange(2), ratios.medianAndRange(0))
	}
	return t
}

// faco runs FocusedACO on two threads, at its defaults. The seconds are those that it logs for its last improvement, which leave out its set-up.
func (b *bench) faco(instance string, seed int) outcome {
	o := b.run("faco", append(words("--threads 2 --picture=false --results-dir . --seed %d -p", seed), b.file(instance))...)
	var results struct {
		Executions []struct {
			Times []float64 `json:"best sol cost times"`
		}
	}
	name := regexp.MustCompile(`Saving results to: (.+)`).FindSubmatch(o.output)[1]
	check(json.Unmarshal(must(os.ReadFile(filepath.Join(b.folder, string(name)))), &results))
	o.seconds = slices.Max(results.Executions[0].Times)
	return o.reading(`trial min cost: (\d+)`)
}
