//go:build linux

package main

import (
	"cmp"
	"fmt"
	"log"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
)

// This file has the comparisons with Stützle's ACOTSP. For them to be fair, ACOTSP must multiply for the
// exponents 1 and 2. As published, it calls powl on x86-64.

const acotspSeeds = 12

// A colony is an algorithm that both programs have, with the settings that both are given.
type colony struct {
	name             string
	ants, candidates int
	evaporation, q0  float64
	acotspFlags      string // ACOTSP's flags for what is antscope's default.
}

var (
	acs  = colony{"acs", 10, 15, 0.1, 0.9, "--xi 0.1"}
	as   = colony{"as", 50, 20, 0.5, 0, ""}
	eas  = colony{"eas", 50, 20, 0.5, 0, "--elitistants 50"}
	ras  = colony{"ras", 50, 20, 0.1, 0, "--rasranks 6"}
	mmas = colony{"mmas", 25, 20, 0.2, 0, ""}
	bwas = colony{"bwas", 25, 20, 0.1, 0, ""}
)

// theirSeed spreads a seed over the range of ACOTSP's generator, because small seeds give it correlated runs.
func theirSeed(seed int) int {
	random := repro.NewStream(uint64(seed))
	return 1 + random.Below(math.MaxInt32-1)
}

func (b *bench) acotsp(instance string, seed int, flags string, values ...any) outcome {
	arguments := words(flags, values...)
	arguments = append(arguments, words("-r 1 --quiet --seed %d", theirSeed(seed))...)
	arguments = append(arguments, "-i", b.file(instance))
	o := b.run("acotsp", arguments...)
	return o.withLength(`Best Solution in try 0 is (\d+)`)
}

// theirColony has ACOTSP build so many tours. It counts its first tour, by nearest neighbour, as one more.
func (b *bench) theirColony(c colony, instance string, seed, tours int) outcome {
	return b.acotsp(instance, seed, "--%s -m %d -g %d -e %v -q %v -a 1 -b 2 -l 0 -t 0 -s %d %s",
		c.name, c.ants, c.candidates, c.evaporation, c.q0, tours+1, c.acotspFlags)
}

// writeTheirFirstTour writes the tour that ACOTSP starts with as its best: by nearest neighbour, from the city
// that the first number of its Park–Miller generator picks. It checks the length against ACOTSP's own.
func (b *bench) writeTheirFirstTour(instance string, seed int) {
	in := must(instances.Load(b.file(instance), instances.Options{}))
	const parkMillerMultiplier = 16807
	firstNumber := theirSeed(seed) * parkMillerMultiplier % math.MaxInt32
	tour := nearestNeighbourTour(in, firstNumber*in.Len()/math.MaxInt32)

	ours := in.Length(tour)
	theirs := b.theirColony(acs, instance, seed, 0).Length
	if theirs != ours {
		log.Fatalf("on %s, ACOTSP starts from a tour of %v and not %v; use its version 0.996", instance, theirs, ours)
	}

	var text strings.Builder
	text.WriteString("TOUR_SECTION\n")
	for _, city := range tour {
		fmt.Fprintln(&text, in.ID(city))
	}
	b.write("first.tour", text.String())
}

// nearestNeighbourTour breaks ties towards the lower city, as ACOTSP does.
func nearestNeighbourTour(in *instances.Instance, start int) []int {
	var unvisited []int
	for city := range in.Len() {
		if city != start {
			unvisited = append(unvisited, city)
		}
	}
	tour := []int{start}
	for len(unvisited) > 0 {
		last := tour[len(tour)-1]
		next := slices.MinFunc(unvisited, func(a, b int) int {
			return cmp.Compare(in.Distance(last, a), in.Distance(last, b))
		})
		tour = append(tour, next)
		unvisited = slices.DeleteFunc(unvisited, func(city int) bool { return city == next })
	}
	return tour
}

// ourColony does the same as theirColony with antscope. Like ACOTSP, it starts
// from the tour that writeTheirFirstTour wrote, and takes the best city beyond the list.
func (b *bench) ourColony(c colony, instance string, seed, tours int) outcome {
	const flags = "solve -a %s --ants %d --candidates %d --evaporation %v --q0 %v --tours %d" +
		" --initial first.tour --beyond best --threads 1"
	return b.antscope(instance, seed, flags, c.name, c.ants, c.candidates, c.evaporation, c.q0, tours)
}

// colonyResults holds one program's figures, one for each seed.
type colonyResults struct{ seconds, lengths sample }

// A colonyRunner is theirColony or ourColony.
type colonyRunner func(c colony, instance string, seed, tours int) outcome

// measure adds a seed. It subtracts the program's set-up, which it times by a run of one iteration.
func (r *colonyResults) measure(run colonyRunner, c colony, instance string, seed, tours int) {
	whole := run(c, instance, seed, tours)
	setUp := run(c, instance, seed, c.ants)
	r.seconds.add(whole.seconds - setUp.seconds)
	r.lengths.add(whole.Length)
}

// toursPerSecond compares the same algorithm at the same settings, on one thread.
func toursPerSecond(b *bench) table {
	const tours = 10_000
	t := newTable("Run", "Evaporation", "ACOTSP, tours/s", "antscope, tours/s",
		"Times as fast", "ACOTSP's mean length", "antscope's")
	slowMMAS := mmas
	slowMMAS.evaporation = 0.02 // Its default, at which the pheromone has not converged when the run ends.
	for _, row := range []struct {
		colony
		instance string
	}{
		{acs, "pcb442"}, {acs, "rat783"}, {acs, "pr2392"},
		{mmas, "rat783"}, {mmas, "pr1002"}, {slowMMAS, "rat783"}, {as, "rat783"},
	} {
		var theirs, ours colonyResults
		for seed := 1; seed <= acotspSeeds; seed++ {
			b.writeTheirFirstTour(row.instance, seed)
			theirs.measure(b.theirColony, row.colony, row.instance, seed, tours)
			ours.measure(b.ourColony, row.colony, row.instance, seed, tours)
		}
		timed := float64(tours - row.ants)
		t.row("`%s`, %s | %v | %.0f | %.0f | %.1f | %s", row.name, row.instance, row.evaporation,
			timed/theirs.seconds.mean(), timed/ours.seconds.mean(), theirs.seconds.mean()/ours.seconds.mean(),
			meanLengthCells(theirs.lengths, ours.lengths))
	}
	return t
}

func meanLengthCells(theirs, ours sample) string {
	return fmt.Sprintf("%.0f | %.0f (%+.1f%%)", theirs.mean(), ours.mean(), gap(ours.mean(), theirs.mean()))
}

// meanLengths compares the rules of every colony that both programs have.
// solver/acotsp_test.go keeps ACOTSP's means.
func meanLengths(b *bench) table {
	t := newTable("Run", "Tours", "ACOTSP's mean length", "antscope's")
	compare := func(c colony, instance string, tours int) {
		var theirs, ours sample
		for seed := 1; seed <= acotspSeeds; seed++ {
			b.writeTheirFirstTour(instance, seed)
			theirs.add(b.theirColony(c, instance, seed, tours).Length)
			ours.add(b.ourColony(c, instance, seed, tours).Length)
		}
		t.row("`%s`, %s | %d | %s", c.name, instance, tours, meanLengthCells(theirs, ours))
	}
	for _, c := range []colony{acs, as, eas, ras, mmas, bwas} {
		compare(c, "lin318", 5000)
	}
	compare(mmas, "rat783", 3000) // Early in a large run, the rule beyond the list matters most.
	return t
}

// withThreeOpt gives both programs' mmas the same time on one thread.
// ACOTSP's limit leaves out its set-up, and ours does not.
func withThreeOpt(b *bench) table {
	const seconds = 1.5
	t := newTable("Instance", "ACOTSP's mean gap", "`mmas`'s mean gap")
	for _, name := range []string{"rat783", "fl1577", "pr2392"} {
		var theirs, ours sample
		for seed := 1; seed <= acotspSeeds; seed++ {
			const ourFlags = "solve -a mmas --candidates 20 --local-search 3opt --threads 1 --time %vs"
			our := b.antscope(name, seed, ourFlags, seconds)
			their := b.acotsp(name, seed, "--mmas -m 25 -g 20 -l 3 -e 0.2 -b 2 -s 0 -t %v", seconds)
			ours.add(gap(our.Length, our.Optimum))
			theirs.add(gap(their.Length, our.Optimum))
		}
		t.row("%s | %.2f%% | %.2f%%", name, theirs.mean(), ours.mean())
	}
	return t
}
