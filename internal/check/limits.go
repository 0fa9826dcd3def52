package check

import (
	"fmt"
	"math"
	"slices"
)

// This file has what is special to MAX-MIN Ant System. Programs differ in the values of their limits,
// so those are tested only where they are parameters.

// isAlwaysEven reports whether every edge has the same pheromone in every matrix, and that never evaporates.
func (u *update) isAlwaysEven() bool {
	if len(u.series[0].steps) == 0 {
		return false
	}
	for _, s := range u.series {
		for _, st := range s.steps {
			evaporated := st.highest < 0.999*edge{0, 1}.in(st.before)
			if !s.precision.same(st.lowest, st.highest) || evaporated && st.number > 2 && st.number < 5 {
				return false
			}
		}
	}
	return true
}

// describeEven tells of a first update after which all edges are alike, or returns "".
func (u *update) describeEven() string {
	for _, s := range u.series[0].steps {
		if s.precision.same(s.lowest, s.highest) {
			return fmt.Sprintf("After iteration %d every edge has τ = %s, "+
				"though those of the best tour should have more.",
				s.number, number(s.highest))
		}
	}
	return ""
}

// evenPheromone returns the results for pheromone that is always even.
func (u *update) evenPheromone() []Result {
	s := u.series[0]
	first := s.steps[0]
	seen := u.describeEven()
	changes := func(st *step) bool { return !s.precision.same(st.highest, first.highest) }
	const reason = "It cannot be seen while every edge has the same pheromone."
	const swapped = "the limits are equal or swapped; the order is min(τmax, max(τmin, τ))"
	if slices.ContainsFunc(s.steps, changes) { // The pheromone follows a limit that depends on the best tour.
		limits := failed(Limits, MMAS.rule(Limits), seen, likely(swapped))
		return []Result{untested(Evaporation, reason), untested(Deposit, reason), limits}
	}
	mistakes := likely("nothing evaporates, so that every edge stays at τmax", swapped)
	evaporation := failed(Evaporation, MMAS.rule(Evaporation), seen, mistakes)
	return []Result{evaporation, untested(Deposit, reason), untested(Limits, reason)}
}

// saturatedDeposit returns the result for a deposit that always takes the right edges to the upper limit.
// That is a mistake if the limit is Q/(ρ·L*), since a deposit of Q/L is then only a share ρ of it.
func (u *update) saturatedDeposit() Result {
	var constants, rates []float64
	for _, s := range u.series {
		if len(s.steps) == 0 {
			continue
		}
		last := s.steps[len(s.steps)-1]
		rates = append(rates, s.values[evaporationRate])
		constants = append(constants, last.highest*s.values[evaporationRate]*last.bestSoFar[0].length)
	}
	isConstant := near(slices.Min(constants), slices.Max(constants), 2*tolerance)
	ratesDiffer := !near(slices.Min(rates), slices.Max(rates), 0.1)
	if !isConstant || !ratesDiffer && !near(constants[0], 1, 2*tolerance) {
		return passed(Deposit, "The right edges gain pheromone. The amount cannot be seen, "+
			"as it always takes them to τmax.")
	}
	var missed []prediction // In the first steps every edge is still near τmax, so the worst of all steps is shown.
	for _, s := range u.series[0].steps {
		missed = append(missed, u.right.misses(s, constants[0], math.MaxInt)...)
	}
	return failed(Deposit, MMAS.rule(Deposit), describeWorst(Deposit, missed, constants[0]),
		likely("the amount is far too large, so that one deposit takes an edge to τmax. It must be Q/L, "+
			"with the Q of τmax = Q/(ρ·L*)"))
}

func (u *update) checkLimits(r *record, evaporation Verdict) Result {
	if u.roles.has(tauMax) {
		if result, decided := u.checkDeclaredLimits(r); decided {
			return result
		}
	}
	floor, lastLowest, lastHighest := lowerLimit(r.update)
	hasFallen := lastLowest < 1e-7*lastHighest && r.update.precision.absolute < 1e-3*lastHighest
	switch {
	case floor == 0 && hasFallen:
		seen := fmt.Sprintf("After %d iterations the weakest edge has τ = %s, beside %s on the strongest. "+
			"Nothing has stopped its fall.",
			len(r.update.answers), number(lastLowest), number(lastHighest))
		return failed(Limits, MMAS.rule(Limits), seen,
			likely("τmin is 0 or is not applied. It must be applied to every edge, also to those that no ant has used"))
	case evaporation == Fail && (floor == 0 || u.wrongDecayOf.step != nil && u.wrongDecayOf.leaves(1)):
		return untested(Limits, "The lower limit cannot be seen until the evaporation is right.")
	case floor == 0:
		return untested(Limits, "The pheromone did not fall far enough to show a lower limit. "+
			"It needs more iterations or more digits.")
	}
	lower := fmt.Sprintf("Unused edges stop falling at τmin = %s.", number(floor))
	limit, highest, known := u.upperLimitAfterChange(r.update)
	switch {
	case known && highest > 1.05*limit:
		rho := u.roles.read(r.update.finalSettings)[evaporationRate]
		seen := fmt.Sprintf("In iteration %d, ρ is raised to %s. τmin follows, and τmax = Q/(ρ·L*) is now %s, "+
			"but an edge has τ = %s.",
			len(r.update.answers)+1, number(rho), number(limit), number(highest))
		return failed(Limits, MMAS.rule(Limits), seen, likely("τmax is not applied"))
	case known:
		return passed(Limits, lower, fmt.Sprintf("The strongest are cut off at τmax = %s.", number(limit)))
	}
	return passed(Limits, lower, "Whether τmax is applied could not be seen.")
}

// lowerLimit returns the pheromone at which the weakest edges stay, or 0. It also returns the last matrix's extremes.
func lowerLimit(r *run) (floor, lowest, highest float64) {
	const enough, longRun = 3, 20
	steady := 0
	var sinceReset []float64
	for _, a := range r.answers {
		previous := lowest
		lowest, highest = extremes(a.pheromone)
		sinceReset = append(sinceReset, lowest)
		if r.precision.same(lowest, highest) {
			sinceReset = nil
		}
		steady++
		if !near(lowest, previous, 1e-4) || lowest <= 5*r.precision.absolute {
			steady = 0
		}
		// A limit that follows the iteration's best tour is never steady, but does not fall in the long run.
		start := len(sinceReset) - 1 - longRun
		holds := start >= 0 && lowest > 0.8*sinceReset[start] && lowest > 5*r.precision.absolute
		if steady >= enough || holds {
			floor = lowest
		}
		if lowest < floor/1000 { // It was no limit.
			floor = 0
		}
	}
	return floor, lowest, highest
}

// upperLimitAfterChange looks at the final iteration, in which ρ was raised.
//
// While ρ stays the same, τ only approaches τmax = Q/(ρ·L*), so a program that never applies it looks the same.
// A higher ρ lowers τmax at once. It is known to have done so only if τmin, which is a share of it, has followed.
func (u *update) upperLimitAfterChange(r *run) (limit, highest float64, known bool) {
	if r.final == nil || r.final.pheromone == nil || u.late || u.found == nil || !u.roles.has(evaporationRate) {
		return 0, 0, false
	}
	q := u.found[0].qs[0]
	oldRho := u.roles.read(r.settings)[evaporationRate]
	rho := u.roles.read(r.finalSettings)[evaporationRate]
	best := math.Inf(1)
	for _, a := range r.answers {
		best = min(best, slices.MinFunc(a.tours, byLength).length)
	}
	iterationBest := slices.MinFunc(r.final.tours, byLength).length
	before := r.answers[len(r.answers)-1].pheromone
	oldLowest, _ := extremes(before)
	lowest, highest := extremes(r.final.pheromone)
	followed := rho > 1.5*oldRho && near(lowest*rho, oldLowest*oldRho, tolerance) &&
		!near(lowest, (1-rho)*oldLowest, tolerance)
	if !followed || iterationBest < best+tie && iterationBest != best || len(u.found[0].faults()) > 0 {
		return 0, 0, false
	}
	limit = q / (rho * best)
	if near(highest, limit, tolerance) {
		return limit, highest, true
	}
	greedy := slices.MinFunc(r.cityMap.nearestNeighbourTours(), byLength).length // The program's L* may be this.
	// Is the strongest edge just as it would be without a limit?
	for e := range edgesOf(len(before)) {
		gain := e.in(r.final.pheromone) - (1-rho)*e.in(before)
		isUncut := near(gain, q/best, tolerance) || near(gain, q/iterationBest, tolerance)
		if e.in(r.final.pheromone) == highest && isUncut && highest > 1.05*q/(rho*min(best, greedy)) {
			return limit, highest, true
		}
	}
	return 0, 0, false
}

// checkDeclaredLimits tests limits that are parameters. It decides nothing if neither is ever the limit that is seen,
// as they may then be only the first values of limits that the program computes.
func (u *update) checkDeclaredLimits(r *record) (result Result, decided bool) {
	var reachesMin, reachesMax, early bool
	var example, mistake string
	for _, run := range r.all {
		v := u.roles.read(run.settings)
		for i := 1; i < len(run.answers); i++ {
			lowest, highest := extremes(run.answers[i].pheromone)
			atMin := run.precision.same(lowest, v[tauMin])
			atMax := run.precision.same(highest, v[tauMax])
			reachesMin = reachesMin || atMin
			reachesMax = reachesMax || atMax
			evaporatedMin := (1 - v[evaporationRate]) * v[tauMin]
			staysBelow := run.precision.same(lowest, evaporatedMin) && lowest == commonest(run.answers[i-1].pheromone)
			early = early || staysBelow
			switch {
			case example != "":
			case lowest < v[tauMin] && !atMin:
				example = fmt.Sprintf("In iteration %d an edge has τ = %s, with τmin = %s.",
					i+1, number(lowest), number(v[tauMin]))
				mistake = "τmin is not applied to every edge"
			case highest > v[tauMax] && !atMax:
				example = fmt.Sprintf("In iteration %d an edge has τ = %s, with τmax = %s.",
					i+1, number(highest), number(v[tauMax]))
				mistake = "τmax is not applied after the deposit"
			}
		}
	}
	if early {
		mistake = "the limits are applied before the update, and not after it"
	}
	if example == "" {
		return passed(Limits, "Every edge stays between the parameters τmin and τmax."), reachesMin
	}
	return failed(Limits, MMAS.rule(Limits), example, likely(mistake)), reachesMin || reachesMax || early
}
