package worksheet

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/picture/page"
	"github.com/antscope/antscope/solver/explain"
)

// drawMargin is how far a draw must lie from where it would pick another city.
// No rounding can then change the choice.
const drawMargin = 0.025

// A choice is a move as it is worked on paper. The lists are in the order of the move's options.
type choice struct {
	*explain.Move
	weights, chances []float64
	total            float64   // Of the weights.
	exact            []float64 // The chances of a student who does not round the weights.
}

func (c choice) from() int { return c.Path[len(c.Path)-1] }

func (c choice) exploits() bool { return c.Q < c.Q0 }

// largest returns the option with the largest weight.
func (c choice) largest() int { return slices.Index(c.weights, slices.Max(c.weights)) }

// weigh works out w = τ^α·η^β and p = w/Σw.
func (w *writer) weigh(m *explain.Move) choice {
	c := choice{Move: m}
	exactTotal := 0.0
	for _, o := range m.Options {
		tau := w.given(between(c.from(), o.City))
		weight := repro.Pow(tau, m.TrailWeight) / repro.Pow(o.Distance, m.DistanceWeight)
		c.exact = append(c.exact, weight)
		exactTotal += weight
		weight = w.round(weight, weightPlaces)
		c.weights = append(c.weights, weight)
		c.total += weight
	}
	for i, engine := range m.Chances(0, m.TrailWeight, m.DistanceWeight) {
		c.exact[i] /= exactTotal
		c.chances = append(c.chances, w.answer(engine, c.exact[i], c.weights[i]/c.total))
	}
	w.require(slices.IsSortedFunc(m.Options, func(a, b explain.Option) int {
		return cmp.Or(cmp.Compare(a.Distance, b.Distance), a.City-b.City)
	}))
	if m.Q0 > 0 {
		secondLargest := slices.Sorted(slices.Values(c.chances))[len(c.chances)-2]
		w.require(secondLargest < c.chances[c.largest()])
		w.require(math.Abs(m.Q-m.Q0) > drawMargin)
	}
	return c
}

func (c choice) table() page.Table {
	table := page.Table{{"From " + name(c.from()) + " to", "d", "w", "p"}}
	for i, o := range c.Options {
		row := []string{name(o.City), number(o.Distance), weightText(c.weights[i]), decimals(c.chances[i])}
		table = append(table, row)
	}
	return append(table, []string{"Σ", "", weightText(c.total), ""})
}

// decide follows the draws to a city, which must be the one that the ant took.
func (w *writer) decide(c choice) page.Paragraph {
	text := fmt.Sprintf("Move %d: ", len(c.Path))
	city := name(c.Options[c.Chosen].City)
	if c.exploits() {
		w.require(c.largest() == c.Chosen)
		return paragraph("%sq = %s is below q0, so the ant takes the largest weight, and goes to %s.",
			text, decimals(c.Q), city)
	}
	if c.Q0 > 0 {
		text += fmt.Sprintf("q = %s is not below q0, so the ant draws. ", decimals(c.Q))
	}
	low := 0.0
	high := 0.0
	for _, chance := range c.chances[:c.Chosen+1] {
		low = high
		high += chance
	}
	w.require(c.Spin > low+drawMargin && c.Spin < high-drawMargin && high < 1.005)
	return paragraph("%sr = %s lies between the running totals %s and %s, so the ant goes to %s.",
		text, decimals(c.Spin), decimals(low), decimals(high), city)
}

// askTours sets the questions on the first ant's chances and on both tours.
func (w *writer) askTours() {
	var choices []choice
	for _, m := range w.moves[0][:len(w.cities)-2] { // After those, one city is left.
		choices = append(choices, w.weigh(m))
	}
	w.askChances(choices[0])
	w.askWalk(choices)
	w.require(w.length(w.tour(0)) != w.length(w.tour(1)))
	question := paragraph("Ant 2 walks %v. Find the lengths L1 and L2 of the two tours.", w.tour(1))
	w.ask("Lengths",
		page.Document{page.Beside{{question}, {page.Blanks{"L1", "L2"}}}},
		page.Document{paragraph("L1 = %s.", w.sum(w.tour(0))), paragraph("L2 = %s.", w.sum(w.tour(1)))})
	w.key.updates = []result{{"L1", number(w.length(w.tour(0)))}, {"L2", number(w.length(w.tour(1)))}}
}

func (w *writer) sum(t tour) string {
	var terms []string
	for _, e := range t.edges() {
		terms = append(terms, number(w.distance(e)))
	}
	return strings.Join(terms, " + ") + " = " + number(w.length(t))
}

func (w *writer) askChances(c choice) {
	question := paragraph("Ant 1 starts at %s. The edge to each city that it has not visited has the weight "+
		"w = τ^α · η^β, and a draw picks that city with the chance p = w / Σw. Find w and p for each city.",
		name(c.from()))
	first := c.Options[0]
	tau := w.given(between(c.from(), first.City))
	notes := page.Document{paragraph("For %s, w = %s^%s · (1/%s)^%s = %s, and p = %[6]s / %s = %s.",
		name(first.City), decimals(tau), number(c.TrailWeight), number(first.Distance), number(c.DistanceWeight),
		weightText(c.weights[0]), weightText(c.total), decimals(c.chances[0]))}
	var weights, chances page.Blanks
	for city := range w.cities { // By the alphabet, as the order of the options is part of the next question.
		i := slices.IndexFunc(c.Options, func(o explain.Option) bool { return o.City == city })
		if i < 0 {
			continue
		}
		weights = append(weights, "w("+name(city)+")")
		chances = append(chances, "p("+name(city)+")")
		text := fmt.Sprintf("%s %s %s", name(city), weightText(c.weights[i]), decimals(c.chances[i]))
		w.key.tour = append(w.key.tour, result{"City, w, p", text})
	}
	weights = append(weights, "Σw")
	if c.Q0 > 0 {
		question += " With the chance q0 the ant makes no draw, and takes the largest weight. " +
			"What is the chance in all that it goes to that city, one way or the other?"
		chances = append(chances, "In all")
		notes = append(notes, w.chanceInAll(c))
	}
	w.ask("Chances", page.Document{question, weights, chances}, page.Document{page.Beside{{c.table()}, notes}})
}

// chanceInAll works out q0 + (1 − q0)·p for the option with the largest weight.
func (w *writer) chanceInAll(c choice) page.Paragraph {
	best := c.largest()
	inAll := func(p float64) float64 { return c.Q0 + float64((1-c.Q0)*p) }
	engine := c.Chances(c.Q0, c.TrailWeight, c.DistanceWeight)[best]
	chance := w.answer(engine, inAll(c.chances[best]), inAll(c.exact[best]))
	w.key.tour = append(w.key.tour, result{"In all", decimals(chance)})
	return paragraph("In all, %s has the chance %s + %s × %s = %s.",
		name(c.Options[best].City), number(c.Q0), number(1-c.Q0), decimals(c.chances[best]), decimals(chance))
}

func (w *writer) askWalk(choices []choice) {
	moves := []string{"Move"}
	qs := []string{"q"}
	rs := []string{"r"}
	var answer page.Document
	for i, c := range choices {
		moves = append(moves, strconv.Itoa(i+1))
		qs = append(qs, decimals(c.Q))
		rs = append(rs, decimals(c.Spin))
		if i == 0 {
			answer = append(answer, w.decide(c))
		} else {
			answer = append(answer, page.Beside{{c.table()}, {w.decide(c)}})
		}
	}
	answer = append(answer, paragraph("One city is left, and then the way home. The tour is %v.", w.tour(0)))
	rule := "For a draw"
	draws := page.Table{moves, rs}
	if choices[0].Q0 > 0 {
		rule = "If q is below q0, it takes the largest weight. Otherwise it draws. For that"
		draws = page.Table{moves, qs, rs}
		w.require(slices.ContainsFunc(choices, choice.exploits))
	}
	// The draws must matter: at least one leads away from the largest weight.
	w.require(slices.ContainsFunc(choices, func(c choice) bool { return c.Chosen != c.largest() }))
	question := paragraph("Take ant 1 round the cities and home, with the random numbers below. "+
		"%s, list the unvisited cities from the nearest to the farthest, and equals by the alphabet. "+
		"Add up their chances in that order, and stop at the city that takes the total past r.", rule)
	w.ask("The tour", page.Document{question, page.Beside{{draws}, {page.Blanks{"Tour"}}}}, answer)
	w.key.tour = append(w.key.tour, result{"Tour", w.tour(0).String()})
}
