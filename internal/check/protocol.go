package check

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/program"
)

// This file has the rules that every algorithm shares: runs, tours and seed.

// fewestIterations is the shortest run that the other rules are tested on.
const fewestIterations = 5

func (r *record) iterations() (count int) {
	for _, run := range r.all {
		count += len(run.answers)
	}
	return count
}

func checkRuns(r *record) Result {
	_, wrongTour := errors.AsType[program.TourError](r.err)
	_, negative := errors.AsType[program.NegativePheromoneError](r.err)
	switch {
	case wrongTour || negative:
		return passed(Runs, "It starts, and answers.")
	case r.err != nil:
		return failed(Runs, sentence(r.err.Error()), r.settingsOfError())
	}
	return passed(Runs, fmt.Sprintf("It answered %d iterations in %d runs.", r.iterations(), len(r.all)))
}

// settingsOfError says what the run that failed was given, so that the student can make it fail again.
func (r *record) settingsOfError() string {
	var flags []string
	for _, s := range r.errorWith {
		if s.Value != s.Default {
			flags = append(flags, fmt.Sprintf("--%s %v", s.Name, s.Value))
		}
	}
	if flags == nil {
		return ""
	}
	cities := len(r.all[len(r.all)-1].cityMap.distance)
	return fmt.Sprintf("That run had %d cities and %s.", cities, strings.Join(flags, " "))
}

func checkTours(r *record) Result {
	const rule = theRule + "each ant builds one tour in an iteration, which visits every city once."
	if _, wrong := errors.AsType[program.TourError](r.err); wrong {
		return failed(Tours, rule, sentence(r.err.Error()), r.settingsOfError())
	}
	total := 0
	for _, run := range r.all {
		ants := r.roles.read(run.settings)
		for i, a := range run.answers {
			total += a.sent
			// With the helper, the first iteration is over before the program has read the settings.
			if i > 0 && ants.known(antCount) && float64(a.sent) != ants[antCount] {
				seen := fmt.Sprintf("With --%s %v, iteration %d has %s.",
					r.roles.parameter(antCount).Name, ants[antCount], i+1, format.Count(a.sent, "tour", "tours"))
				return failed(Tours, rule, seen, likely(miscount(r, run, i)))
			}
		}
	}
	if total == 0 {
		return untested(Tours, "It sent no tour.")
	}
	return passed(Tours, fmt.Sprintf("Each of %d tours visits every city once.", total))
}

// miscount names the likely reason why an iteration has not one tour for each ant, or returns "".
func miscount(r *record, run *run, iteration int) string {
	sent := float64(run.answers[iteration].sent)
	ants := r.roles.read(run.settings)[antCount]
	switch sent {
	case 1:
		return "only the best tour is sent. Send every ant's tour, as the other rules are tested on them"
	case r.roles.parameter(antCount).Default:
		return "the number of ants is fixed in the code, and the value of the parameter is not used"
	case float64(run.answers[iteration-1].sent) + ants:
		return "the list of tours is not emptied between iterations"
	}
	return ""
}

// whyUntestable returns why the choice and the pheromone cannot be tested, or "".
func (r *record) whyUntestable(tours Result) string {
	switch {
	case r.err != nil && len(r.update.answers) < fewestIterations:
		return "The program did not get far enough."
	case len(r.update.answers) < fewestIterations:
		return fmt.Sprintf("The program must do at least %d iterations.", fewestIterations)
	case slices.ContainsFunc(r.all, func(run *run) bool { return len(run.answers) > 0 && !run.hasPheromone() }):
		return `It needs the "pheromone" in every answer that has want_pheromone.`
	case tours.Verdict == Fail && r.err == nil:
		return "It needs the tour of every ant, and no others."
	case r.update.answers[0].sent > mostTours:
		return fmt.Sprintf("It needs a parameter for the number of ants, or no more than %d of them.", mostTours)
	}
	return ""
}

// checkSeed needs the verdict on the choice, as ants that draw nothing give the same tours for every seed.
func checkSeed(r *record, choice Verdict) Result {
	if r.otherSeed == nil || len(r.otherSeed.answers) == 0 {
		return untested(Seed, "The program did not get far enough.")
	}
	const rule = theRule + "the seed in the start message decides the run."
	first := r.choice[0]
	if at := firstDifference(first, r.sameSeed); at >= 0 {
		seen := fmt.Sprintf("Two runs with seed %d differ in iteration %d.", first.seed, at+1)
		return failed(Seed, rule, seen,
			likely("a generator of random numbers is not given the seed. In Python, "+
				"random and numpy.random each need it"))
	}
	if firstDifference(first, r.otherSeed) >= 0 {
		return passed(Seed, "Each seed gives its own tours, the same each time.")
	}
	seen := fmt.Sprintf("Seeds %d and %d give the same tours.", first.seed, r.otherSeed.seed)
	if choice != Pass {
		return untested(Seed, seen+" That may come of the choice.")
	}
	return failed(Seed, rule, seen, likely("the program sets a fixed seed of its own"))
}

// firstDifference returns the first iteration in which two runs have different tours, from 0, or else −1.
func firstDifference(a, b *run) int {
	sameCities := func(a, b tour) bool { return slices.Equal(a.cities, b.cities) }
	for i := range min(len(a.answers), len(b.answers)) {
		if !slices.EqualFunc(a.answers[i].tours, b.answers[i].tours, sameCities) {
			return i
		}
	}
	return -1
}
