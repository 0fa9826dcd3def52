package check

import (
	"fmt"
	"slices"
)

// A share is a tour that lays pheromone, and by how much its amount is multiplied.
type share struct {
	tour
	weight float64
}

// A selection returns the tours that lay pheromone in a step. Each list is one possibility.
type selection func(s *step) [][]share

// A depositModel is one way to lay pheromone: the rule's, or a mistaken one.
type depositModel struct {
	mistake string // "" if it follows the rule.
	note    string // For a model that follows the rule in a less usual way.
	tours   selection
	amount  func(s *step, t tour, position int) float64 // Nil for 1/L.

	skipsClosing bool
	oneWay       bool
	byPosition   bool // It lays on the edge (k, k+1), and not on (tour[k], tour[k+1]).
	overwrites   bool // A later ant's amount replaces an earlier one's.
	blends       bool // In ACS: each tour's update evaporates what the earlier ones have laid.
	accumulates  bool // The amounts of earlier iterations are laid again.
}

// depositModels returns the ways that follow an algorithm's rule, and then the common mistakes.
func depositModels(a Algorithm, knowsRanks bool) []depositModel {
	models := tourModels(a, knowsRanks)
	var right []selection
	for _, m := range models {
		if m.mistake == "" && len(right) < 2 {
			right = append(right, m.tours)
		}
	}
	if a != ACS {
		right = right[:1]
	}
	for _, m := range layingMistakes {
		m.tours = anyOf(right...)
		models = append(models, m)
	}
	return models
}

// layingMistakes are those in how a tour lays pheromone.
var layingMistakes = []depositModel{
	{mistake: "the edge from the last city back to the first gets no pheromone", skipsClosing: true},
	{mistake: oneDirection, oneWay: true},
	{
		mistake: "pheromone is laid in one direction only, " +
			"and not on the edge from the last city back to the first",
		skipsClosing: true,
		oneWay:       true,
	},
	{mistake: openLength, amount: perOpenLength},
	{
		mistake:      openLengthAndDeposit,
		amount:       perOpenLength,
		skipsClosing: true,
	},
	{
		mistake: "the amount is the tour's length L and not 1/L, so that longer tours lay more",
		amount:  func(_ *step, t tour, _ int) float64 { return t.length },
	},
	{
		mistake: "the amount is the same for every tour, whatever its length",
		amount:  func(*step, tour, int) float64 { return 1 },
	},
	{mistake: "the amount is 1/d for the edge, and not 1/L for the whole tour", amount: perDistance},
	{
		mistake:      "the amount is 1/d for the edge and not 1/L, and the edge back to the first city gets none",
		amount:       perDistance,
		skipsClosing: true,
	},
	{
		mistake: "the amount is 1/L², and not 1/L",
		amount:  func(_ *step, t tour, _ int) float64 { return 1 / (t.length * t.length) },
	},
	{mistake: "L is the length walked so far, and not that of the whole tour", amount: perLengthSoFar},
	{
		mistake: "the amount comes from the length of the best tour so far, and not of the tour that lays it",
		amount:  func(s *step, _ tour, _ int) float64 { return 1 / s.bestSoFar[0].length },
	},
	{
		mistake: "the amount comes from the length of the iteration's best tour, and not of the tour that lays it",
		amount:  func(s *step, _ tour, _ int) float64 { return 1 / s.iterationBest[0].length },
	},
	{
		mistake: "the amount comes from the length of the last ant's tour, and not of the tour that lays it",
		amount:  func(s *step, _ tour, _ int) float64 { return 1 / s.tours[len(s.tours)-1].length },
	},
	{mistake: positionsForCities, byPosition: true},
	{mistake: positionsForCities, byPosition: true, skipsClosing: true},
	{mistake: "each ant's amount replaces that of the ants before it on the edge; add it with +=", overwrites: true},
	{
		mistake:     "the amounts of earlier iterations are laid again; set their sum to 0 in each iteration",
		accumulates: true,
	},
}

const (
	positionsForCities   = "pheromone is laid on [k][k+1], and not on [tour[k]][tour[k+1]]"
	oneDirection         = "pheromone is laid in one direction only; lay it on [i][j] and on [j][i]"
	openLength           = "the length L leaves out the edge from the last city back to the first"
	openLengthAndDeposit = "the edge from the last city back to the first is left out, " +
		"both of the length and of the deposit"
)

func perDistance(s *step, t tour, position int) float64 {
	return 1 / t.edge(position).in(s.cityMap.distance)
}

func perOpenLength(s *step, t tour, _ int) float64 {
	return 1 / (t.length - t.edge(len(t.cities)-1).in(s.cityMap.distance))
}

func perLengthSoFar(s *step, t tour, position int) float64 {
	length := 0.0
	for k := range position + 1 {
		length += t.edge(k).in(s.cityMap.distance)
	}
	return 1 / length
}

// tourModels returns the ways to choose the tours that lay pheromone: first the right ones, then the mistakes.
func tourModels(a Algorithm, knowsRanks bool) []depositModel {
	one := func(*step) float64 { return 1 }
	singles := []depositModel{
		{mistake: "only the last ant lays pheromone; look at what is inside the loop over the ants", tours: lastAnt},
		{mistake: "only the first ant lays pheromone", tours: firstAnt},
		{mistake: "only the longest tour lays pheromone; look at the comparison of lengths", tours: worstAnt},
	}
	onlyBest := depositModel{
		mistake: "only the best tour lays pheromone",
		tours:   anyOf(iterationBest(one), bestSoFar(one)),
	}
	everyAntOnly := depositModel{mistake: "every ant lays pheromone, as in Ant System", tours: everyAnt}
	switch a {
	case EAS:
		e := func(s *step) float64 { return s.values[elitism] }
		ants := func(s *step) float64 { return float64(len(s.tours)) }
		return append([]depositModel{
			{tours: both(everyAnt, bestSoFar(e))},
			{mistake: "the best tour so far gets nothing extra", tours: everyAnt},
			{mistake: usesIterationBest, tours: both(everyAnt, iterationBest(e))},
			{mistake: "the extra amount is not multiplied by e", tours: both(everyAnt, bestSoFar(one))},
			{
				mistake: "the extra amount is laid once for each ant; look at what is inside the loop over the ants",
				tours:   both(everyAnt, bestSoFar(func(s *step) float64 { return e(s) * ants(s) })),
			},
			{
				mistake: "the extra amount is multiplied by the number of ants, and not by e",
				tours:   both(everyAnt, bestSoFar(ants)),
			},
			onlyBest,
		}, singles...)
	case RAS:
		return slices.Concat(rankedModels(knowsRanks), []depositModel{everyAntOnly, onlyBest}, singles)
	case MMAS:
		return append([]depositModel{
			{tours: anyOf(iterationBest(one), bestSoFar(one), bestSinceReset)},
			{
				mistake: "two tours lay pheromone: the iteration's best and the best so far",
				tours:   both(iterationBest(one), bestSoFar(one)),
			},
			everyAntOnly,
		}, singles...)
	case ACS:
		return append([]depositModel{
			{tours: anyOf(bestSoFar(one), bestSinceReset)},
			{
				note:  "It rewards the iteration's best tour, which the paper also tries.",
				tours: anyOf(iterationBest(one), bestSoFar(one)),
			},
			everyAntOnly,
			{mistake: everyAntOnly.mistake, tours: everyAnt, blends: true},
		}, singles...)
	default:
		return append([]depositModel{
			{tours: everyAnt},
			onlyBest,
			{
				mistake: "the first ant lays no pheromone",
				tours:   func(s *step) [][]share { return equalShares(s.tours[1:]) },
			},
			{
				mistake: "the last ant lays no pheromone",
				tours:   func(s *step) [][]share { return equalShares(s.tours[:len(s.tours)-1]) },
			},
		}, singles...)
	}
}

const usesIterationBest = "the extra amount goes to the iteration's best tour, and not to the best so far"

// rankedModels returns those of the rank-based Ant System. If w is not known, each usual value is a right model.
func rankedModels(knowsRanks bool) []depositModel {
	const usual, most = 6, 30
	w := func(s *step) float64 {
		if !knowsRanks {
			return usual
		}
		return s.values[ranks]
	}
	byRule := func(w, rank float64) float64 { return w - rank }
	models := []depositModel{{tours: both(ranked(w, byLength, byRule), bestSoFar(w))}}
	for other := 2.0; other <= most && !knowsRanks; other++ {
		w := func(*step) float64 { return other }
		models = append(models, depositModel{
			note:  fmt.Sprintf("Its w is %v.", other),
			tours: both(ranked(w, byLength, byRule), bestSoFar(w)),
		})
	}
	withBest := func(ants selection) selection { return both(ants, bestSoFar(w)) }
	oneMore := func(s *step) float64 { return w(s) + 1 }
	return append(models, []depositModel{
		{mistake: "the best tour so far lays nothing", tours: ranked(w, byLength, byRule)},
		{mistake: usesIterationBest, tours: both(ranked(w, byLength, byRule), iterationBest(w))},
		{
			mistake: "the amount of the best tour so far is not multiplied by w",
			tours:   both(ranked(w, byLength, byRule), bestSoFar(func(*step) float64 { return 1 })),
		},
		{
			mistake: "the ants are ranked from the longest tour to the shortest",
			tours:   withBest(ranked(w, func(a, b tour) int { return byLength(b, a) }, byRule)),
		},
		{
			mistake: "the ants are not sorted by length",
			tours:   withBest(ranked(w, func(_, _ tour) int { return 0 }, byRule)),
		},
		{
			mistake: "the ranks count from 0, so that the best ant has the weight w and not w − 1",
			tours: anyOf(
				withBest(ranked(w, byLength, func(w, rank float64) float64 { return w - rank + 1 })),
				withBest(ranked(oneMore, byLength, byRule))),
		},
		{
			mistake: "the amounts are not multiplied by w − r",
			tours:   withBest(ranked(w, byLength, func(_, _ float64) float64 { return 1 })),
		},
		{
			mistake: "the amounts are multiplied by the rank r, and not by w − r",
			tours:   withBest(ranked(w, byLength, func(_, rank float64) float64 { return rank })),
		},
	}...)
}

// ranked selects the first w − 1 ants in some order. It gives no possibility if a tie leaves their order open.
func ranked(w func(*step) float64, order func(a, b tour) int, weight func(w, rank float64) float64) selection {
	return func(s *step) [][]share {
		sorted := slices.SortedStableFunc(slices.Values(s.tours), order)
		var shares []share
		for i, t := range sorted[:min(max(int(w(s))-1, 0), len(sorted))] {
			for _, later := range sorted[i+1:] {
				if max(later.length-t.length, t.length-later.length) <= tie && !sameEdges(t, later) {
					return nil
				}
			}
			shares = append(shares, share{t, weight(w(s), float64(i+1))})
		}
		return [][]share{shares}
	}
}

func everyAnt(s *step) [][]share { return equalShares(s.tours) }

func firstAnt(s *step) [][]share { return equalShares(s.tours[:1]) }

func lastAnt(s *step) [][]share { return equalShares(s.tours[len(s.tours)-1:]) }

func worstAnt(s *step) [][]share {
	longest := slices.MaxFunc(s.tours, byLength).length
	return oneOf(slices.DeleteFunc(slices.Clone(s.tours), func(t tour) bool { return t.length < longest-tie }), 1)
}

func bestSinceReset(s *step) [][]share { return oneOf(s.bestSinceReset, 1) }

func bestSoFar(weight func(*step) float64) selection {
	return func(s *step) [][]share { return oneOf(s.bestSoFar, weight(s)) }
}

func iterationBest(weight func(*step) float64) selection {
	return func(s *step) [][]share { return oneOf(s.iterationBest, weight(s)) }
}

// equalShares returns one possibility, in which all of some tours lay pheromone.
func equalShares(tours []tour) [][]share { return [][]share{slices.Concat(oneOf(tours, 1)...)} }

// oneOf returns a possibility for each of some tours, in which it alone lays pheromone.
func oneOf(tours []tour, weight float64) (possibilities [][]share) {
	for _, t := range tours {
		possibilities = append(possibilities, []share{{t, weight}})
	}
	return possibilities
}

func anyOf(selections ...selection) selection {
	return func(s *step) (possibilities [][]share) {
		for _, selected := range selections {
			possibilities = append(possibilities, selected(s)...)
		}
		return possibilities
	}
}

func both(first, second selection) selection {
	return func(s *step) (possibilities [][]share) {
		for _, a := range first(s) {
			for _, b := range second(s) {
				possibilities = append(possibilities, slices.Concat(a, b))
			}
		}
		return possibilities
	}
}

// A laying is what some tours add to each edge, for a Q of 1.
type laying struct {
	shares []share
	amount matrix
	count  matrix // How many times each edge gets some.
}

// lay returns what some tours add under the model. Every amount is multiplied by factor.
func (m *depositModel) lay(s *step, shares []share, factor float64) laying {
	cities := len(s.before)
	l := laying{shares, newMatrix(cities), newMatrix(cities)}
	add := func(e edge, amount float64) {
		if m.overwrites {
			l.amount[e.from][e.to] = 0
		}
		if m.blends {
			l.amount[e.from][e.to] *= 1 - s.values[evaporationRate]
		}
		l.amount[e.from][e.to] += amount
		l.count[e.from][e.to]++
	}
	edges := cities
	if m.skipsClosing {
		edges--
	}
	for _, laid := range shares {
		for k := range edges {
			e := laid.edge(k)
			if m.byPosition {
				e = edge{k, (k + 1) % cities}
			}
			amount := 1 / laid.length
			if m.amount != nil {
				amount = m.amount(s, laid.tour, k)
			}
			amount *= factor * laid.weight
			add(e, amount)
			if !m.oneWay {
				add(e.reversed(), amount)
			}
		}
	}
	return l
}
