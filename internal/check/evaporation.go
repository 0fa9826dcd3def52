package check

import (
	"fmt"
	"math"
	"slices"
)

// In Ant System and its descendants, an edge that no tour uses shows the evaporation alone.

// A decay is what happened to an unused edge in one step.
type decay struct {
	step          *step
	edge          edge
	before, after float64
}

func (d decay) ratio() float64 { return d.after / d.before }

// leaves reports whether the edge kept some share of its pheromone.
func (d decay) leaves(share float64) bool {
	return math.Abs(d.after-share*d.before) <= 2*d.step.precision.noise(d.before)
}

// atLowest reports whether the edge ended with the least pheromone of all, where a lower limit may hold it.
func (d decay) atLowest() bool { return d.step.precision.same(d.after, d.step.lowest) }

// decaysIn returns what happened to those unused edges whose pheromone is known well enough to tell.
func decaysIn(s *step) (decays []decay) {
	for e := range edgesOf(len(s.before)) {
		before := e.in(s.before)
		if s.isUnused(e) && before > 300*s.precision.noise(before) {
			decays = append(decays, decay{s, e, before, e.in(s.after)})
		}
	}
	return decays
}

// sameRatio is how much two ratios may differ and count as one.
const sameRatio = 2e-3

// typicalDecay returns one of the decays that have the commonest ratio, and how many have it.
func typicalDecay(decays []decay) (typical decay, count int) {
	var ratios []float64
	for _, d := range decays {
		ratios = append(ratios, d.ratio())
	}
	ratio, count := mode(ratios, sameRatio)
	return decays[slices.IndexFunc(decays, func(d decay) bool { return near(d.ratio(), ratio, sameRatio) })], count
}

// checkUnusedEdges tests the evaporation on the edges that no tour uses, and notes what each edge keeps.
func (u *update) checkUnusedEdges() Result {
	var all []decay
	var wrong *decay
	agreeing := 0
	for _, s := range u.series {
		var decays []decay
		for _, st := range s.steps {
			decays = append(decays, decaysIn(st)...)
		}
		if !s.values.known(evaporationRate) {
			s.values[evaporationRate] = measuredRate(decays)
		}
		share := 1 - s.values[evaporationRate]
		s.keep = newMatrix(len(s.cityMap.distance))
		for e := range edgesOf(len(s.keep)) {
			s.keep[e.from][e.to] = share
		}
		for _, d := range decays {
			if d.leaves(share) {
				agreeing++
			}
		}
		if wrong == nil {
			wrong = u.wrongDecay(s, decays, share)
		}
		all = append(all, decays...)
	}
	if all == nil {
		return untested(Evaporation, "It needs edges that no ant uses. "+
			"Give the program a parameter for the number of ants.")
	}
	if wrong == nil && agreeing > 0 {
		measured := ""
		if !u.roles.has(evaporationRate) {
			measured = fmt.Sprintf("Its ρ is %s.", number(u.series[0].values[evaporationRate]))
		}
		return passed(Evaporation, fmt.Sprintf("Unused edges keep a share 1 − ρ, in %d cases.", agreeing),
			measured)
	}
	u.noteWhatEdgesKeep(all)
	if wrong == nil {
		first := slices.DeleteFunc(slices.Clone(all), func(d decay) bool { return d.step != all[0].step })
		typical, _ := typicalDecay(first)
		wrong = &typical
	}
	u.wrongDecayOf = *wrong
	u.partlyRight = agreeing > 0 && slices.ContainsFunc(decaysIn(wrong.step), func(d decay) bool {
		return d.leaves(1 - d.step.values[evaporationRate])
	})
	return Result{Name: Evaporation, Verdict: Fail}
}

// measuredRate returns the ρ of a program that has no parameter for it, or a usual one if nothing evaporates.
func measuredRate(decays []decay) float64 {
	falling := slices.DeleteFunc(slices.Clone(decays), func(d decay) bool { return d.after >= d.before || d.leaves(1) })
	if len(falling) == 0 {
		return 0.5
	}
	typical, _ := typicalDecay(falling)
	return min(1-typical.ratio(), 0.999)
}

// wrongDecay returns a decay that no deposit and no limit can explain, or nil.
func (u *update) wrongDecay(s *series, decays []decay, share float64) *decay {
	byEdge := map[edge][]decay{}
	byStep := map[*step][]decay{}
	for _, d := range decays {
		atUpperLimit := u.algorithm == MMAS && s.precision.same(d.after, d.step.highest)
		if d.ratio() < share && !d.leaves(share) && !atUpperLimit {
			return &d
		}
		if d.leaves(share) || !d.atLowest() {
			byEdge[d.edge] = append(byEdge[d.edge], d)
			byStep[d.step] = append(byStep[d.step], d)
		}
	}
	for _, st := range s.steps {
		if d := sharedWrongRatio(byStep[st], share); d != nil {
			return d
		}
	}
	for e := range edgesOf(len(s.cityMap.distance)) { // An edge that the loop over the matrix leaves out.
		const fewest = 5
		changes := func(d decay) bool {
			mayBeAtLimit := u.algorithm == MMAS && d.after < d.step.highest/2
			return !d.leaves(1) || d.leaves(share) || mayBeAtLimit
		}
		if len(byEdge[e]) >= fewest && !slices.ContainsFunc(byEdge[e], changes) {
			return &byEdge[e][0]
		}
	}
	return nil
}

// sharedWrongRatio returns a decay if none in a step keeps the right share, and most keep one other share.
// They must have different amounts of pheromone, or one deposit on all of them would explain it.
func sharedWrongRatio(decays []decay, share float64) *decay {
	const fewest = 6
	if len(decays) < fewest || slices.ContainsFunc(decays, func(d decay) bool { return d.leaves(share) }) {
		return nil
	}
	typical, count := typicalDecay(decays)
	isOtherCase := func(d decay) bool { return d.leaves(typical.ratio()) && !near(d.before, typical.before, 0.05) }
	if 2*count > len(decays) && slices.ContainsFunc(decays, isOtherCase) {
		return &typical
	}
	return nil
}

// noteWhatEdgesKeep gives each edge the least share that it has been seen to keep, or else the commonest.
func (u *update) noteWhatEdgesKeep(all []decay) {
	for _, s := range u.series {
		least := map[edge]decay{}
		for _, d := range all {
			if other, seen := least[d.edge]; d.step.series == s && (!seen || d.ratio() < other.ratio()-sameRatio) {
				least[d.edge] = d
			}
		}
		var decays []decay
		for e := range edgesOf(len(s.keep)) {
			if d, seen := least[e]; seen {
				decays = append(decays, d)
			}
		}
		if decays == nil {
			continue
		}
		typical, _ := typicalDecay(decays)
		for e := range edgesOf(len(s.keep)) {
			s.keep[e.from][e.to] = typical.ratio()
			if d, seen := least[e]; seen && u.algorithm != MMAS {
				s.keep[e.from][e.to] = d.ratio()
			}
		}
	}
}

// antSystemDecays returns the models of what happens to an edge before a deposit. The first is as on unused edges.
func antSystemDecays(a Algorithm, unusedEdges Verdict) []decayModel {
	asSeen := func(s *step, e edge, _ float64) float64 { return e.in(s.keep) * e.in(s.before) }
	models := []decayModel{{left: asSeen}}
	if a == MMAS { // The lower limit may be applied before the deposit.
		models = append(models, decayModel{left: func(s *step, e edge, _ float64) float64 {
			return max(asSeen(s, e, 0), s.lowest)
		}})
	}
	onUsed := func(rule Rule, mistake string, share func(kept, deposits float64) float64) decayModel {
		return decayModel{[]fault{{rule, mistake}}, func(s *step, e edge, deposits float64) float64 {
			if deposits == 0 {
				return asSeen(s, e, 0)
			}
			return share(1-s.values[evaporationRate], deposits) * e.in(s.before)
		}}
	}
	if unusedEdges == Fail {
		return append(models,
			onUsed(Evaporation, onlyUsedEdges, func(kept, _ float64) float64 { return kept }),
			onUsed(Evaporation, onlyUsedEdges, math.Pow))
	}
	return append(models,
		onUsed(Evaporation, "the edges that get pheromone do not evaporate", func(_, _ float64) float64 { return 1 }),
		onUsed(Evaporation, "the edges that get pheromone evaporate twice", func(kept, _ float64) float64 {
			return kept * kept
		}),
		onUsed(Deposit, "the amount replaces the edge's pheromone; add it with +=", func(_, _ float64) float64 {
			return 0
		}))
}

const onlyUsedEdges = "only the edges that ants have used evaporate"

// evaporationFailure tells of the unused edge that broke the rule.
func (u *update) evaporationFailure(result Result) Result {
	d := u.wrongDecayOf
	rho := d.step.values[evaporationRate]
	given := "With ρ = " + number(rho) + ", its"
	expected := "to " + number((1-rho)*d.before)
	if !u.roles.has(evaporationRate) && d.leaves(1) && !u.partlyRight {
		given = "Its"
		expected = "to less"
	}
	example := fmt.Sprintf("In iteration %d, no ant uses %s. %s τ should go from %s %s, but went to %s.",
		d.step.number, nameEdge(d.edge), given, number(d.before), expected, number(d.after))
	return failed(result.Name, u.algorithm.rule(Evaporation), example, likely(u.evaporationMistake(d)))
}

// evaporationMistake returns the mistake that gives a wrong decay, or "".
func (u *update) evaporationMistake(d decay) string {
	s := d.step
	rho := s.values[evaporationRate]
	kept := 1 - rho
	switch {
	case d.leaves(1) && u.partlyRight:
		return "the loop over the edges misses some. It must cover every row and column, on both sides of the diagonal"
	case d.leaves(1) && u.isBlamed(Evaporation):
		return onlyUsedEdges
	case d.leaves(1) && u.found != nil:
		return "nothing evaporates. Check that the evaporation is called, and that it changes the matrix and not a copy"
	case d.leaves(1):
		return "unused edges do not evaporate. Check that the evaporation is called, and that it covers every edge"
	case d.leaves(kept * kept):
		return "the edge evaporates twice, as it does if a loop over all i and j changes both [i][j] and [j][i]"
	case d.leaves(math.Pow(kept, float64(len(s.tours)))):
		return "the pheromone evaporates once for each ant; look at what is inside the loop over the ants"
	case d.leaves(rho):
		return "τ is multiplied by ρ, and not by 1 − ρ"
	case d.after == 0:
		return "the old pheromone is replaced, and none of it is kept"
	case d.leaves(1 + rho):
		return "τ is multiplied by 1 + ρ, and not by 1 − ρ"
	case d.leaves(1 / kept):
		return "τ is divided by 1 − ρ, and not multiplied"
	case s.precision.same(d.after+rho, d.before):
		return "ρ is subtracted from τ; multiply τ by 1 − ρ"
	case u.roles.has(evaporationRate) && d.leaves(1-u.roles.parameter(evaporationRate).Default):
		return "ρ is fixed in the code, and the value of the parameter is not used"
	case s.precision.same(s.lowest, s.highest) && u.found == nil && u.algorithm != MMAS:
		return "every edge has the same pheromone, as when one row stands for all the rows, in [[x] * n] * n"
	}
	return ""
}
