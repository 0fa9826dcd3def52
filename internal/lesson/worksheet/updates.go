package worksheet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/page"
)

// sample returns an edge of each kind that there is, where edges are alike if they lie on the same ones of some tours.
func (w *writer) sample(tours ...tour) (edges []edge) {
	const least, most = 3, 5
	for a := range w.cities {
		for b := a + 1; b < len(w.cities); b++ {
			e := edge{a, b}
			alike := func(other edge) bool {
				return !slices.ContainsFunc(tours, func(t tour) bool { return t.has(e) != t.has(other) })
			}
			if !slices.ContainsFunc(edges, alike) {
				edges = append(edges, e)
			}
		}
	}
	w.need(len(edges) >= least && len(edges) <= most)
	return edges
}

func list(edges []edge) string {
	var names []string
	for _, e := range edges {
		names = append(names, e.String())
	}
	return format.List(names)
}

// evaporated works out (1 − ρ)·τ + Σ Q/L, over those of some tours that have an edge.
// It returns the sum as text, its value, and its value if each term is rounded first.
func (w *writer) evaporated(e edge, tours ...tour) (text string, exact, rough float64) {
	keep := 1 - w.setting("evaporation")
	text = plain(keep) + " × " + decimals(w.given(e))
	exact = float64(keep * w.given(e))
	rough = rounded(exact, places)
	for _, t := range tours {
		if t.has(e) {
			text += " + " + plain(w.deposit()) + "/" + plain(w.length(t))
			exact += w.deposit() / w.length(t)
			rough += rounded(w.deposit()/w.length(t), places)
		}
	}
	return text, exact, rough
}

// askAS sets Ant System's update, τ ← (1 − ρ)·τ + Σ Q/Lk.
func (w *writer) askAS() {
	edges := w.sample(w.tour(0), w.tour(1))
	var answer page.Document
	for _, e := range edges {
		text, exact, rough := w.evaporated(e, w.tour(0), w.tour(1))
		answer = append(answer, paragraph("τ(%v) = %s = %s.", e, text, decimals(w.answer(level(w.after, e), exact, rough))))
	}
	w.ask("The update", page.Document{paragraph("Every edge evaporates, and then each ant k lays Q/Lk on the edges of its tour: "+
		"τ ← (1 − ρ) · τ + Σ Q/Lk. Find the new τ of %s.", list(edges))}, answer)
}

// bestSoFar returns what a question says of the best tour before the iteration, and the answer's line on the best after it.
func (w *writer) bestSoFar() (question string, answer page.Paragraph) {
	question = fmt.Sprintf("Before this iteration the best tour was %v, of length %s.", tour(w.before.Tour), plain(w.before.Best))
	if w.after.Best < w.before.Best {
		return question, paragraph("The best tour so far is now %v, so Lbs = %s.", tour(w.after.Tour), plain(w.after.Best))
	}
	return question, paragraph("Neither ant found a shorter tour than the best so far, so Lbs = %s.", plain(w.after.Best))
}

// askACS sets Ant Colony System's local update, τ ← (1 − ξ)·τ + ξ·τ0, and its global one, τ ← (1 − ρ)·τ + ρ·Q/Lbs.
func (w *writer) askACS() {
	best := tour(w.after.Tour)
	rho := w.setting("evaporation")
	for ant := range w.moves { // Of two tours that are equally short, a student could not tell which is the best.
		differs := slices.ContainsFunc(w.tour(ant).edges(), func(e edge) bool { return !best.has(e) })
		w.need(!differs || w.length(w.tour(ant)) > w.after.Best)
	}
	edges := w.sample(w.tour(0), w.tour(1), best)
	before, now := w.bestSoFar()
	local := page.Document{}
	global := page.Document{now}
	for _, e := range edges {
		text, worn, exact := w.wear(e)
		local = append(local, text)
		if !best.has(e) {
			global = append(global, paragraph("τ(%v) stays %s, as the edge is not on that tour.", e, decimals(worn)))
			continue
		}
		blend := func(tau float64) float64 { return float64((1-rho)*tau) + rho*w.deposit()/w.after.Best }
		global = append(global, paragraph("τ(%v) = %s × %s + %s × %s/%s = %s.", e, plain(1-rho), decimals(worn),
			plain(rho), plain(w.deposit()), plain(w.after.Best), decimals(w.answer(level(w.after, e), blend(worn), blend(exact)))))
	}
	w.ask("The local update", page.Document{paragraph("Ant 2 set out when ant 1 was home. Each time an ant crosses an edge, "+
		"it wears it down: τ ← (1 − ξ) · τ + ξ · τ0. Find τ of %s when both are home.", list(edges))}, local)
	w.ask("The global update", page.Document{paragraph("%s Now the edges of the best tour so far, and no others, get "+
		"τ ← (1 − ρ) · τ + ρ · Q/Lbs, where Lbs is its length. Find the new τ of the same edges.", before)}, global)
}

// wear works out the local updates of an edge. It returns the answer, and what a student has who does not round.
func (w *writer) wear(e edge) (_ page.Paragraph, worn, exact float64) {
	xi := w.setting("local-decay")
	wear := func(tau float64) float64 { return float64((1-xi)*tau) + xi }
	worn = w.given(e)
	exact = w.given(e)
	var steps []string
	for ant, moves := range w.moves {
		if i := slices.Index(w.tour(ant).edges(), e); i >= 0 {
			text := fmt.Sprintf("%s × %s + %s", plain(1-xi), decimals(worn), plain(xi))
			exact = wear(exact)
			worn = w.answer(moves[i].Local.After, wear(worn), exact)
			steps = append(steps, fmt.Sprintf("%s = %s after ant %d", text, decimals(worn), ant+1))
		}
	}
	if steps == nil {
		return paragraph("τ(%v) stays %s, as neither ant crossed the edge.", e, decimals(worn)), worn, exact
	}
	return paragraph("τ(%v) = %s.", e, strings.Join(steps, ", and ")), worn, exact
}

// askMMAS sets the limits of MAX-MIN Ant System, and its update, τ ← (1 − ρ)·τ + Q/L kept within them.
func (w *writer) askMMAS() {
	winner := 0
	if w.length(w.tour(1)) < w.length(w.tour(0)) {
		winner = 1
	}
	low := w.askLimits()
	edges := w.sample(w.tour(0), w.tour(1))
	answer := page.Document{paragraph("Ant %d has the shorter tour.", winner+1)}
	raised := 0
	for _, e := range edges {
		text, exact, rough := w.evaporated(e, w.tour(winner))
		tau := w.answer(level(w.after, e), max(exact, low), max(rough, low))
		if unlimited := w.round(exact, places); unlimited < low {
			text += " = " + decimals(unlimited) + ", which is raised to τmin"
			raised++
		}
		answer = append(answer, paragraph("τ(%v) = %s = %s.", e, text, decimals(tau)))
	}
	w.need(raised > 0 && raised < len(edges)-1)
	w.ask("The update", page.Document{paragraph("Every edge evaporates: τ ← (1 − ρ) · τ. Only the ant with the shorter tour, of length L, "+
		"then adds Q/L to its edges. Last, each τ is brought within the limits. Find the new τ of %s.", list(edges))}, answer)
}

// askLimits returns τmin.
func (w *writer) askLimits() (low float64) {
	u := w.moves[0][0].Global
	rho := w.setting("evaporation")
	ratio := rounded(u.Low/u.High, 3)
	exact := w.deposit() / (rho * w.after.Best)
	high := w.answer(u.High, exact)
	low = w.answer(u.Low, ratio*high, ratio*exact)
	before, now := w.bestSoFar()
	w.ask("The limits", page.Document{paragraph("%s With Lbs the length of the best tour so far, these two included, "+
		"find τmax = Q / (ρ · Lbs) and τmin = %s · τmax, which is this colony's rule for so many cities.", before, plain(ratio))},
		page.Document{now, paragraph("τmax = %s / (%s × %s) = %s, and τmin = %s × %[4]s = %[6]s.",
			plain(w.deposit()), plain(rho), plain(w.after.Best), decimals(high), plain(ratio), decimals(low))})
	return low
}
