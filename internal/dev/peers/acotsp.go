//go:build linux

package main

import (
	"cmp"
	"fmt"
	"log"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
)

// acotspParts are the comparisons with Stützle's ACOTSP. For a fair race it must
// multiply for the exponents 1 and 2, where as published it calls powl on x86-64.
var acotspParts = []part{
	{"tours", "acotsp", toursASecond},
	{"3opt", "acotsp", withThreeOpt},
	{"rules", "acotsp", meanLengths},
}

const acotspSeeds = 12

// A colony is an algorithm that both programs have, with the settings that both are given.
type colony struct {
	name             string
	ants, candidates int
	evaporation, q0  float64
	theirs           string // ACOTSP's flags for what is antscope's default.
}

var (
	acs  = colony{"acs", 10, 15, 0.1, 0.9, "--xi 0.1"}
	as   = colony{"as", 50, 20, 0.5, 0, ""}
	eas  = colony{"eas", 50, 20, 0.5, 0, "--elitistants 50"}
	ras  = colony{"ras", 50, 20, 0.1, 0, "--rasranks 6"}
	mmas = colony{"mmas", 25, 20, 0.2, 0, ""}
	bwas = colony{"bwas", 25, 20, 0.1, 0, ""}
)

// theirSeed spreads a seed over the range of ACOTSP's generator, to which small ones give correlated runs.
func theirSeed(seed int) int {
	random := repro.NewStream(uint64(seed))
	return 1 + random.Below(math.MaxInt32-1)
}

func (b *bench) acotsp(instance string, seed int, flags string, values ...any) outcome {
	o := b.run("acotsp", append(words(flags, values...), "-r", "1", "--quiet", "--seed", strconv.Itoa(theirSeed(seed)), "-i", b.file(instance))...)
	return o.reading(`Best Solution in try 0 is (\d+)`)
}

// theirColony has ACOTSP build so many tours. It counts its first tour, by nearest neighbour, as one more.
func (b *bench) theirColony(c colony, instance string, seed, tours int) outcome {
	return b.acotsp(instance, seed, "--%s -m %d -g %d -e %v -q %v -a 1 -b 2 -l 0 -t 0 -s %d %s",
		c.name, c.ants, c.candidates, c.evaporation, c.q0, tours+1, c.theirs)
}

// writeTheirFirstTour writes the tour that ACOTSP starts with as its best: by nearest neighbour, from the city
// that the first number of its Park–Miller generator picks. It checks the length against ACOTSP's own.
func (b *bench) writeTheirFirstTour(instance string, seed int) {
	in := must(instances.Load(b.file(instance), instances.Options{}))
	left := make([]int, in.Len())
	for city := range left {
		left[city] = city
	}
	var tour []int
	text := "TOUR_SECTION\n"
	for at := theirSeed(seed) * 16807 % math.MaxInt32 * in.Len() / math.MaxInt32; ; {
		tour = append(tour, at)
		text = text + fmt.Sprintln(in.ID(at))
		left = slices.DeleteFunc(left, func(city int) bool { return city == at })
		if len(left) == 0 {
			break
		}
		at = slices.MinFunc(left, func(a, b int) int { return cmp.Compare(in.Distance(at, a), in.Distance(at, b)) })
	}
	if theirs := b.theirColony(acs, instance, seed, 0).Length; theirs != in.Length(tour) {
		log.Fatalf("on %s, ACOTSP starts from a tour of %v and not %v; use its version 0.996", instance, theirs, in.Length(tour))
	}
	check(os.WriteFile(filepath.Join(b.folder, "first.tour"), []byte(text), 0o644))
}

// ourColony does the same as theirColony with antscope. Like ACOTSP, it starts
// from the tour that writeTheirFirstTour wrote, and takes the best city beyond the list.
func (b *bench) ourColony(c colony, instance string, seed, tours int) outcome {
	return b.antscope(instance, seed, "solve -a %s --ants %d --candidates %d --evaporation %v --q0 %v --tours %d --initial first.tour --beyond best --threads 1",
		c.name, c.ants, c.candidates, c.evaporation, c.q0, tours)
}

// A form is how one program has done over the seeds.
type form struct{ seconds, lengths sample }

// note adds a seed. The program's set-up, timed by a run of one iteration, is taken off.
func (f *form) note(run func(colony, string, int, int) outcome, c colony, instance string, seed, tours int) {
	whole := run(c, instance, seed, tours)
	f.seconds.add(whole.seconds - run(c, instance, seed, c.ants).seconds)
	f.lengths.add(whole.Length)
}

// toursASecond compares the same algorithm at the same settings, on one thread.
func toursASecond(b *bench) table {
	const tours = 10_000
	t := newTable("Run | Evaporation | ACOTSP, tours/s | antscope, tours/s | Times as fast | ACOTSP's mean length | antscope's")
	slowMMAS := mmas
	slowMMAS.evaporation = 0.02 // Its default, at which the trails are still far from settled when the run ends.
	for _, row := range []struct {
		colony
		instance string
	}{
		{acs, "pcb442"}, {acs, "rat783"}, {acs, "pr2392"},
		{mmas, "rat783"}, {mmas, "pr1002"}, {slowMMAS, "rat783"}, {as, "rat783"},
	} {
		var theirs, ours form
		for seed := 1; seed <= acotspSeeds; seed++ {
			b.writeTheirFirstTour(row.instance, seed)
			theirs.note(b.theirColony, row.colony, row.instance, seed, tours)
			ours.note(b.ourColony, row.colony, row.instance, seed, tours)
		}
		timed := float64(tours - row.ants)
		t.row("`%s`, %s | %v | %.0f | %.0f | %.1f | %s", row.name, row.instance, row.evaporation,
			timed/theirs.seconds.mean(), timed/ours.seconds.mean(), theirs.seconds.mean()/ours.seconds.mean(),
			besideEachOther(theirs.lengths, ours.lengths))
	}
	return t
}

func besideEachOther(theirs, ours sample) string {
	return fmt.Sprintf("%.0f | %.0f (%+.1f%%)", theirs.mean(), ours.mean(), gap(ours.mean(), theirs.mean()))
}

// meanLengths compares the rules of every colony that both programs have. solver/acotsp_test.go keeps ACOTSP's means.
func meanLengths(b *bench) table {
	t := newTable("Run | Tours | ACOTSP's mean length | antscope's")
	compare := func(c colony, instance string, tours int) {
		var theirs, ours sample
		for seed := 1; seed <= acotspSeeds; seed++ {
			b.writeTheirFirstTour(instance, seed)
			theirs.add(b.theirColony(c, instance, seed, tours).Length)
			ours.add(b.ourColony(c, instance, seed, tours).Length)
		}
		t.row("`%s`, %s | %d | %s", c.name, instance, tours, besideEachOther(theirs, ours))
	}
	for _, c := range []colony{acs, as, eas, ras, mmas, bwas} {
		compare(c, "lin318", 5000)
	}
	compare(mmas, "rat783", 3000) // Early in a large run, the rule beyond the list matters most.
	return t
}

// withThreeOpt gives both programs' mmas the same time on one thread. ACOTSP's limit leaves out its set-up, and ours does not.
func withThreeOpt(b *bench) table {
	const seconds = 1.5
	t := newTable("Instance | ACOTSP's mean gap | `mmas`'s mean gap")
	for _, name := range []string{"rat783", "fl1577", "pr2392"} {
		var theirs, ours sample
		for seed := 1; seed <= acotspSeeds; seed++ {
			our := b.antscope(name, seed, "solve -a mmas --candidates 20 --local-search 3opt --threads 1 --time %vs", seconds)
			ours.add(gap(our.Length, our.Optimum))
			theirs.add(gap(b.acotsp(name, seed, "--mmas -m 25 -g 20 -l 3 -e 0.2 -b 2 -s 0 -t %v", seconds).Length, our.Optimum))
		}
		t.row("%s | %.2f%% | %.2f%%", name, theirs.mean(), ours.mean())
	}
	return t
}
