package check

import "slices"

// Algorithm names an algorithm whose rules can be tested.
type Algorithm string

// The algorithms.
const (
	AS   Algorithm = "as"
	EAS  Algorithm = "eas"
	RAS  Algorithm = "ras"
	MMAS Algorithm = "mmas"
	ACS  Algorithm = "acs"
)

// Algorithms returns all that can be tested.
func Algorithms() []Algorithm { return []Algorithm{AS, EAS, RAS, MMAS, ACS} }

// Title returns the algorithm's name in words.
func (a Algorithm) Title() string {
	return map[Algorithm]string{
		AS:   "Ant System",
		EAS:  "Elitist Ant System",
		RAS:  "Rank-based Ant System",
		MMAS: "MAX-MIN Ant System",
		ACS:  "Ant Colony System",
	}[a]
}

// Rules returns the rules that apply to the algorithm.
func (a Algorithm) Rules() []Rule {
	common := []Rule{Runs, Tours, Seed, Choice, Evaporation, Deposit}
	switch a {
	case MMAS:
		return slices.Concat(common, []Rule{Limits})
	case ACS:
		return slices.Concat(common, []Rule{LocalUpdate})
	default:
		return common
	}
}

// The formulas use the textbook's symbols. Those of Ant System hold wherever an algorithm has none of its own.
var formulas = map[Algorithm]map[Rule]string{
	AS: {
		Choice:      "an ant draws its next city with a chance in proportion to τ^α · η^β, where η = 1/d",
		Evaporation: "once in each iteration, every edge gets τ ← (1 − ρ)·τ",
		Deposit:     "each ant adds Q/L to every edge of its tour, in both directions, where L is the tour's length",
	},
	EAS: {
		Deposit: "each ant adds Q/L to every edge of its tour, and the best tour so far adds e·Q/L* more, " +
			"in both directions",
	},
	RAS: {
		Deposit: "the ant of rank r = 1 to w − 1 adds (w − r)·Q/L to every edge of its tour, " +
			"and the best tour so far adds w·Q/L*, in both directions",
	},
	MMAS: {
		Deposit: "one tour, the best of the iteration or the best so far, adds Q/L to each of its edges, " +
			"in both directions",
		Limits: "after each update, τmin ≤ τ ≤ τmax on every edge",
	},
	ACS: {
		Choice: "with chance q0 an ant takes the city with the greatest τ^α · η^β, where η = 1/d; " +
			"otherwise it draws one in proportion to that",
		Evaporation: "the edges of the best tour so far, and no others, get τ ← (1 − ρ)·τ + ρ·Q/L*",
		Deposit:     "each edge of the best tour so far gains ρ·Q/L*, in both directions",
		LocalUpdate: "each time that an ant crosses an edge, it gets τ ← (1 − ξ)·τ + ξ·τ0, in both directions",
	},
}

// rule returns the paragraph that states a rule.
func (a Algorithm) rule(rule Rule) string {
	formula, own := formulas[a][rule]
	if !own {
		formula = formulas[AS][rule]
	}
	return theRule + formula + "."
}
