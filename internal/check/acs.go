package check

import (
	"fmt"
	"math"
	"slices"
)

// In Ant Colony System an edge first gets the local update, once for each crossing, and then perhaps the global one.
// The local updates have the same result in any order.

// A localModel gives an edge's pheromone after the local updates of an iteration.
type localModel struct {
	mistake string
	after   func(s *step, e edge, tau0 float64) float64
}

// blend applies τ ← keep·τ + add so many times.
func blend(tau, keep, add, times float64) float64 {
	for range int(times) {
		tau = keep*tau + add
	}
	return tau
}

// localRule returns the model of the rule, applied to each edge as many times as a function says.
func localRule(mistake string, times func(s *step, e edge) float64) localModel {
	return localModel{mistake, func(s *step, e edge, tau0 float64) float64 {
		xi := s.values[localDecay]
		return blend(e.in(s.before), 1-xi, xi*tau0, times(s, e))
	}}
}

// localFormula returns a model that applies τ ← keep·τ + add at each crossing.
func localFormula(mistake string, terms func(xi, rho, tau0 float64) (keep, add float64)) localModel {
	return localModel{mistake, func(s *step, e edge, tau0 float64) float64 {
		keep, add := terms(s.values[localDecay], s.values[evaporationRate], tau0)
		return blend(e.in(s.before), keep, add, s.walks(e))
	}}
}

const localOneDirection = "the local update changes one direction only; change [i][j] and [j][i]"

var localModels = []localModel{
	localRule("", (*step).walks),
	localRule("there is no local update, or it changes a copy of the matrix", func(*step, edge) float64 { return 0 }),
	localRule("the edge from the last city back to the first gets no local update",
		func(s *step, e edge) float64 { return s.walks(e) - s.closings(e) }),
	localRule(localOneDirection,
		func(s *step, e edge) float64 { return e.in(s.crossings) }),
	localRule("the local update is applied twice at each crossing", func(s *step, e edge) float64 {
		return 2 * s.walks(e)
	}),
	localRule("an edge gets the local update only once, however many ants cross it",
		func(s *step, e edge) float64 { return min(s.walks(e), 1) }),
	localFormula("the term ξ·τ0 is missing, so that τ falls towards 0",
		func(xi, _, _ float64) (float64, float64) { return 1 - xi, 0 }),
	localFormula("τ0 is not multiplied by ξ", func(xi, _, tau0 float64) (float64, float64) { return 1 - xi, tau0 }),
	localFormula("ξ is added, and not ξ·τ0", func(xi, _, _ float64) (float64, float64) { return 1 - xi, xi }),
	localFormula("τ is not multiplied by 1 − ξ", func(xi, _, tau0 float64) (float64, float64) { return 1, xi * tau0 }),
	localFormula("ξ and 1 − ξ are swapped", func(xi, _, tau0 float64) (float64, float64) {
		return xi, (1 - xi) * tau0
	}),
	localFormula("τ is multiplied by ξ, and not by 1 − ξ", func(xi, _, tau0 float64) (float64, float64) {
		return xi, xi * tau0
	}),
	localFormula("the local update uses the evaporation ρ, and not the local decay ξ",
		func(_, rho, tau0 float64) (float64, float64) { return 1 - rho, rho * tau0 }),
}

// A globalModel gives the shares that the global update leaves on the edges that it rewards, and on the others.
type globalModel struct {
	mistake string
	shares  func(rho, xi float64) (rewarded, others float64)
}

const everyEdgeEvaporates = "every edge evaporates, as in Ant System; here only those of the best tour do"

var globalModels = []globalModel{
	{"", func(rho, _ float64) (float64, float64) { return 1 - rho, 1 }},
	{everyEdgeEvaporates, func(rho, _ float64) (float64, float64) { return 1 - rho, 1 - rho }},
	{everyEdgeEvaporates, func(rho, _ float64) (float64, float64) { return (1 - rho) * (1 - rho), 1 - rho }},
	{"the edges of the best tour do not evaporate", func(_, _ float64) (float64, float64) { return 1, 1 }},
	{"τ is multiplied by ρ, and not by 1 − ρ", func(rho, _ float64) (float64, float64) { return rho, 1 }},
	{"the global update uses the local decay ξ, and not the evaporation ρ", func(_, xi float64) (float64, float64) {
		return 1 - xi, 1
	}},
	{"the edges of the best tour evaporate twice", func(rho, _ float64) (float64, float64) {
		return (1 - rho) * (1 - rho), 1
	}},
	{"the amount replaces the edge's pheromone, and none of it is kept", func(_, _ float64) (float64, float64) {
		return 0, 1
	}},
}

// acsDecays returns every pair of a local and a global model. The first follows the rules.
func acsDecays() (models []decayModel) {
	for _, global := range globalModels {
		for _, local := range localModels {
			var faults []fault
			if global.mistake != "" {
				faults = append(faults, fault{Evaporation, global.mistake})
			}
			if local.mistake != "" {
				faults = append(faults, fault{LocalUpdate, local.mistake})
			}
			models = append(models, decayModel{faults, func(s *step, e edge, deposits float64) float64 {
				rewarded, others := global.shares(s.values[evaporationRate], s.values[localDecay])
				tau := local.after(s, e, s.tau0/others) // The first iteration has evaporated τ0 too.
				if deposits > 0 {
					return math.Pow(rewarded, deposits) * tau
				}
				return others * tau
			}})
		}
	}
	return models
}

func (u *update) checkACS() {
	if u.isAlwaysEven() { // Any tour that never changes would seem to renew its τ0 exactly.
		const reason = "It cannot be seen until pheromone is laid."
		deposit := failed(Deposit, ACS.rule(Deposit), u.describeEven(),
			likely("nothing is laid. Check that the global update is called, on the matrix that is sent"))
		u.results = []Result{untested(Evaporation, reason), deposit, untested(LocalUpdate, reason)}
		return
	}
	measured := u.measureRates()
	decays := acsDecays()
	deposits := depositModels(ACS, false)
	u.right = hypothesis{&u.explainer, &decays[0], &deposits[0]}
	u.found = u.explain(decays, deposits)
	blamed := func(rule Rule) bool { return u.mistakes(rule) != nil }
	if u.found == nil || len(u.found[0].faults()) > 0 && !slices.ContainsFunc(ACS.Rules(), blamed) {
		u.found = nil
		u.results = u.locateFault()
		return
	}
	u.results = []Result{u.depositResult()}
	for _, pass := range []Result{
		passed(Evaporation, "The edges of the best tour keep 1 − ρ of their pheromone, and no others evaporate.",
			measured[Evaporation]),
		passed(LocalUpdate, "Each crossing takes an edge a share ξ of the way to τ0.", measured[LocalUpdate]),
	} {
		switch {
		case slices.Max(u.found[0].qs) == 0 && (pass.Name == Evaporation || !blamed(pass.Name)):
			u.results = append(u.results, untested(pass.Name, "It cannot be seen until pheromone is laid."))
		case blamed(pass.Name):
			u.results = append(u.results, u.failure(pass.Name, u.mistakes(pass.Name)))
		case u.isBlamed(pass.Name):
			u.results = append(u.results, untested(pass.Name, "It cannot be seen until the other updates are right."))
		default:
			u.results = append(u.results, pass)
		}
	}
}

// locateFault blames a rule by the kind of edge that breaks the rules, where no known mistake explains that.
func (u *update) locateFault() []Result {
	const reason = "It cannot be told from the other updates until those are right."
	others := []Result{untested(Evaporation, reason), untested(Deposit, reason), untested(LocalUpdate, reason)}
	if broken, found := u.oneWayUpdate(); found {
		return withResult(others, broken)
	}
	examples := map[Rule]string{}
	showsLocal := false
	for _, s := range u.series {
		for _, st := range s.steps {
			nothing := new(depositModel).lay(st, nil, 1)
			for e := range edgesOf(len(st.before)) {
				if e.in(st.mayGain) > 0 {
					continue
				}
				p := u.right.predict(st, nothing, e, 0)
				rule := ruleBehind(p)
				if !u.right.holds(p) && examples[rule] == "" {
					examples[rule] = describeMiss(rule, p, 1)
				}
				showsLocal = showsLocal || st.walks(e) > 0 && !near(p.left, e.in(st.before), tolerance)
			}
		}
	}
	const timing = "The matrix must be sent after the global update."
	for _, rule := range []Rule{Evaporation, Deposit, LocalUpdate} { // A fault on unused edges shows on the others too.
		if examples[rule] != "" {
			return withResult(others, failed(rule, ACS.rule(rule), examples[rule]))
		}
	}
	deposit := u.failure(Deposit, nil)
	deposit.Message += "\nThe fault may also be in the factor 1 − ρ on those edges. " + timing
	local := untested(LocalUpdate, reason)
	if showsLocal {
		local = passed(LocalUpdate, "Each crossing takes an edge a share ξ of the way to τ0.")
	}
	return []Result{untested(Evaporation, reason), deposit, local}
}

// oneWayUpdate returns a failure if the two directions of an edge ever differ.
// In the first iteration the local update changes nothing, as τ = τ0, so a difference there comes of the global one.
func (u *update) oneWayUpdate() (broken Result, found bool) {
	s := u.series[0]
	for i, a := range s.answers {
		for e := range edgesOf(len(a.pheromone)) {
			there := e.in(a.pheromone)
			back := e.reversed().in(a.pheromone)
			if s.precision.same(there, back) {
				continue
			}
			seen := fmt.Sprintf("In iteration %d, %s has τ = %s, and the other direction should too, but has %s.",
				i+1, nameEdge(e), number(there), number(back))
			if i == 0 {
				return failed(Deposit, ACS.rule(Deposit), seen, likely(oneDirection)), true
			}
			return failed(LocalUpdate, ACS.rule(LocalUpdate), seen, likely(localOneDirection)), true
		}
	}
	return Result{}, false
}

// ruleBehind returns the rule that a wrong prediction for an edge that is on no best tour points to.
func ruleBehind(p prediction) Rule {
	switch {
	case p.step.walks(p.edge) > 0:
		return LocalUpdate
	case p.actual() < p.left:
		return Evaporation
	}
	return Deposit
}

// measureRates finds ξ and ρ where the program has no parameter for them. It returns a sentence about each.
func (u *update) measureRates() map[Rule]string {
	notes := map[Rule]string{}
	for _, rate := range []struct {
		role   role
		rule   Rule
		shares func(*step) []float64
	}{{localDecay, LocalUpdate, localShares}, {evaporationRate, Evaporation, globalShares}} {
		if u.roles.has(rate.role) {
			continue
		}
		value := 0.1        // The paper's, for a program in which nothing can be measured.
		servesBoth := false // Whether the program uses its ρ for ξ too.
		for _, s := range u.series {
			if servesBoth {
				value = s.values[evaporationRate]
			}
			var shares []float64
			for _, st := range s.steps {
				shares = append(shares, rate.shares(st)...)
			}
			if share, _ := mode(shares, sameRatio/10); share > 0.001 && share < 0.999 {
				value = 1 - share
			}
			s.values[rate.role] = value
			servesBoth = rate.role == localDecay && near(value, s.values[evaporationRate], sameRatio)
		}
		notes[rate.rule] = fmt.Sprintf("Its %s is measured as %s.",
			roleWords[rate.role].symbol, number(u.series[0].values[rate.role]))
	}
	return notes
}

// localShares returns 1 − ξ as each edge shows it that was crossed and is on no best tour.
func localShares(s *step) (shares []float64) {
	for e := range edgesOf(len(s.before)) {
		above := e.in(s.before) - s.tau0
		if s.walks(e) > 0 && e.in(s.mayGain) == 0 && math.Abs(above) > 0.02*s.tau0 {
			share := (e.in(s.after) - s.tau0) / above
			shares = append(shares, math.Pow(max(share, 0), 1/s.walks(e)))
		}
	}
	return shares
}

// globalShares returns 1 − ρ as each pair of edges on the best tour shows it: both gain the same amount.
func globalShares(s *step) (shares []float64) {
	best := s.bestSoFar[0]
	for k := 1; k < len(best.cities); k++ {
		a := best.edge(k - 1)
		b := best.edge(k)
		difference := localModels[0].after(s, a, s.tau0) - localModels[0].after(s, b, s.tau0)
		if math.Abs(difference) > 0.02*a.in(s.before) {
			shares = append(shares, (a.in(s.after)-b.in(s.after))/difference)
		}
	}
	return shares
}

// depositLacksRho reports whether the amount is the same multiple of 1/L* in runs with different ρ.
func (u *update) depositLacksRho() bool {
	var amounts, rates []float64
	for i, q := range u.found[0].qs {
		rho := u.series[i].values[evaporationRate]
		amounts = append(amounts, q*rho)
		rates = append(rates, rho)
	}
	return !near(slices.Min(rates), slices.Max(rates), 0.1) &&
		near(slices.Min(amounts), slices.Max(amounts), 2*tolerance)
}

func (u *update) depositWithoutRho() Result {
	q := u.found[0].qs[0] * u.series[0].values[evaporationRate]
	seen := example(Deposit, u.found[0].hypothesis, slices.Repeat([]float64{q}, len(u.series)))
	return failed(Deposit, ACS.rule(Deposit), seen, likely("the amount is not multiplied by ρ"))
}
