//go:build linux

package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
)

// Both tuners get the same budget, ranges and seeds.
const (
	tuningRuns = 1000
	tunedRun   = "-a acs --tours 2000 --threads 1" // The flags of every run, before the tuned ones.

	scoringSeeds     = 60
	firstScoringSeed = 1001
)

// A tunedParameter is one parameter of acs that the tuners search.
type tunedParameter struct {
	name      string
	iraceType string // The scale is the one that tune chooses for this range.
	low, high float64
	initial   float64 // The default of acs. tune always tries the defaults, so irace is given them too.
}

var tunedParameters = []tunedParameter{
	{"q0", "r", 0, 1, 0.9},
	{"distance-weight", "r", 0, 10, 2},
	{"evaporation", "r", 0.01, 1, 0.1},
	{"local-decay", "r", 0.01, 1, 0.1},
	{"ants", "i,log", 5, 100, 10},
}

// A tuning is the result of one search.
type tuning struct {
	flags      string // The chosen values.
	runs       int
	cpuSeconds float64
}

// tunerResults holds one tuner's figures on one instance, one for each seed.
type tunerResults struct{ gaps, runs, cpuSeconds sample }

func (r *tunerResults) add(t tuning, gap float64) {
	r.gaps.add(gap)
	r.runs.add(float64(t.runs))
	r.cpuSeconds.add(t.cpuSeconds)
}

func (r *tunerResults) String() string {
	gaps := fmt.Sprintf("%.1f%%", r.gaps.mean())
	if len(r.gaps) > 1 {
		gaps += " " + r.gaps.rangeText(1)
	}
	return fmt.Sprintf("%.0f | %s | %.0f s", r.runs.mean(), gaps, r.cpuSeconds.mean())
}

// againstIrace gives irace and tune the same number of runs, on one thread, and scores their choices on new seeds.
func againstIrace(b *bench) table {
	// Idle threads of R's libraries would add to irace's CPU time.
	check(os.Setenv("OPENBLAS_NUM_THREADS", "1"))
	check(os.Setenv("R_DATATABLE_NUM_THREADS", "1"))

	t := newTable("Instance", "Gap of the defaults",
		"irace's runs", "Gap", "CPU time", "`tune`'s runs", "Gap", "CPU time",
		"Share of irace's time", "The same, without irace's process starts")
	for _, instance := range []string{"kroB200", "random:200:51", "clustered:200:52"} {
		reference := b.referenceLength(instance)
		var theirs, ours tunerResults
		for seed := 1; seed <= b.tunings; seed++ {
			byIrace := b.irace(instance, seed)
			theirs.add(byIrace, gap(b.meanLength(instance, byIrace.flags), reference))
			byTune := b.tune(instance, seed)
			ours.add(byTune, gap(b.meanLength(instance, byTune.flags), reference))
			log.Printf("%s, seed %d: irace %+v, tune %+v", instance, seed, byIrace, byTune)
		}
		defaultGap := gap(b.meanLength(instance, ""), reference)
		processStarts := theirs.runs.mean() * b.processStartSeconds(instance)
		share := ours.cpuSeconds.mean() / theirs.cpuSeconds.mean()
		shareWithoutStarts := ours.cpuSeconds.mean() / (theirs.cpuSeconds.mean() - processStarts)
		t.row("%s | %.1f%% | %v | %v | %.0f%% | %.0f%%",
			instance, defaultGap, &theirs, &ours, 100*share, 100*shareWithoutStarts)
	}
	return t
}

// referenceLength returns the optimum, or where that is unknown the length that focused finds.
func (b *bench) referenceLength(instance string) float64 {
	if optimum := b.optimum(instance); optimum > 0 {
		return optimum
	}
	return b.antscope(instance, 1, "solve -a focused --threads 1 --iterations 200").Length
}

// meanLength scores some flags on seeds that are the same for every choice.
func (b *bench) meanLength(instance, flags string) float64 {
	var lengths sample
	for i := range scoringSeeds {
		lengths.add(b.antscope(instance, firstScoringSeed+i, "solve %s %s", tunedRun, flags).Length)
	}
	return lengths.mean()
}

// processStartSeconds returns the CPU time of a run that builds one tour. irace pays about that for each of its runs,
// because each is a process that reads the instance, and tune does not.
func (b *bench) processStartSeconds(instance string) float64 {
	var seconds sample
	for seed := 1; seed <= scoringSeeds; seed++ {
		seconds.add(b.antscope(instance, seed, "solve -a acs --ants 1 --tours 1 --threads 1").cpuSeconds)
	}
	return seconds.mean()
}

// tune runs antscope's tuner. It takes the search's choice whatever the closing check says, and keeps that check as
// short as it can be, so that neither tuner learns from more runs than the other.
func (b *bench) tune(instance string, seed int) tuning {
	var ranges strings.Builder
	for _, p := range tunedParameters {
		fmt.Fprintf(&ranges, " --range %s=%v:%v", p.name, p.low, p.high)
	}
	o := b.antscope(instance, seed, "tune %s --runs %d --trials 2 %s", tunedRun, tuningRuns, &ranges)
	var result struct {
		Parameters map[string]float64 `json:"parameters"`
		Runs       int                `json:"runs"`
	}
	check(json.Unmarshal(o.output, &result))
	var flags []string
	for _, p := range tunedParameters {
		flags = append(flags, fmt.Sprintf("--%s %v", p.name, result.Parameters[p.name]))
	}
	return tuning{flags: strings.Join(flags, " "), runs: result.Runs, cpuSeconds: o.cpuSeconds}
}

// iraceRunner is the script that irace calls for each run, with two ids, the seed, the instance and the tuned flags.
// It prints the length, and adds one byte to the file runs. It starts no process but antscope.
const iraceRunner = `#!/bin/sh
set -e
seed=$3
instance=$4
shift 4
printf . >>runs
json=$(./antscope solve "$instance" --seed "$seed" --json ` + tunedRun + ` "$@")
length=${json#*'"length":'}
echo "${length%%,*}"
`

// irace runs irace at its own defaults, but for the budget.
func (b *bench) irace(instance string, seed int) tuning {
	b.writeIraceScenario(instance)
	o := b.run("irace", words("--scenario scenario.txt --max-experiments %d --seed %d", tuningRuns, seed)...)
	flags := o.find(`Best configurations as commandlines.*\n *\d+ +(.+)`)
	runs := must(os.ReadFile(filepath.Join(b.folder, "runs")))
	return tuning{flags: flags, runs: bytes.Count(runs, []byte(".")), cpuSeconds: o.cpuSeconds}
}

const iraceScenario = `parameterFile = "parameters.txt"
configurationsFile = "initial.txt"
trainInstancesDir = ""
trainInstancesFile = "instances.txt"
targetRunner = "./runner"
logFile = ""
`

// writeIraceScenario writes the files that irace reads.
func (b *bench) writeIraceScenario(instance string) {
	var parameters, names, initial strings.Builder
	for _, p := range tunedParameters {
		name := strings.ReplaceAll(p.name, "-", "_")
		fmt.Fprintf(&parameters, "%s \"--%s \" %s (%v, %v)\n", name, p.name, p.iraceType, p.low, p.high)
		fmt.Fprint(&names, name, " ")
		fmt.Fprint(&initial, p.initial, " ")
	}
	b.write("scenario.txt", iraceScenario)
	b.write("parameters.txt", parameters.String())
	b.write("initial.txt", names.String()+"\n"+initial.String()+"\n")
	b.write("runs", "")
	b.write("runner", iraceRunner)
	check(os.Chmod(filepath.Join(b.folder, "runner"), 0o755))

	// irace splits a line of instances.txt at spaces, so the runner is given links with plain names.
	b.link("antscope", b.paths["antscope"])
	if !isBuiltIn(instance) {
		file := b.file(instance)
		instance = filepath.Base(file)
		b.link(instance, file)
	}
	b.write("instances.txt", instance+"\n")
}
