package worksheet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/page"
)

// sample returns one edge of each kind. Two edges are of one kind if each of some tours has both or neither.
func (w *writer) sample(tours ...tour) (edges []edge) {
	const least = 3
	const most = 5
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
	w.require(len(edges) >= least && len(edges) <= most)
	return edges
}

func list(edges []edge) string {
	var names []string
	for _, e := range edges {
		names = append(names, e.String())
	}
	return format.List(names)
}

// blanksFor returns a box for the pheromone of each edge.
func blanksFor(edges []edge) (blanks page.Blanks) {
	for _, e := range edges {
		blanks = append(blanks, "τ("+e.String()+")")
	}
	return blanks
}

// noteTau adds the new pheromone of an edge to the key.
func (w *writer) noteTau(e edge, tau float64) {
	w.key.updates = append(w.key.updates, result{"New τ", e.String() + " " + decimals(tau)})
}

// evaporated works out (1 − ρ)·τ + Σ Q/L, over those of some tours that have an edge.
// It returns the sum as text, its value, and its value if each term is rounded first.
func (w *writer) evaporated(e edge, tours ...tour) (text string, exact, roundedTerms float64) {
	keep := 1 - w.setting("evaporation")
	text = number(keep) + " × " + decimals(w.given(e))
	exact = float64(keep * w.given(e))
	roundedTerms = rounded(exact, places)
	for _, t := range tours {
		if t.has(e) {
			text += " + " + number(w.deposit()) + "/" + number(w.length(t))
			exact += w.deposit() / w.length(t)
			roundedTerms += rounded(w.deposit()/w.length(t), places)
		}
	}
	return text, exact, roundedTerms
}

// askAS sets Ant System's update, τ ← (1 − ρ)·τ + Σ Q/Lk.
func (w *writer) askAS() {
	edges := w.sample(w.tour(0), w.tour(1))
	var answer page.Document
	for _, e := range edges {
		text, exact, roundedTerms := w.evaporated(e, w.tour(0), w.tour(1))
		tau := w.answer(pheromone(w.after, e), exact, roundedTerms)
		answer = append(answer, paragraph("τ(%v) = %s = %s.", e, text, decimals(tau)))
		w.noteTau(e, tau)
	}
	question := paragraph("Every edge evaporates, and then each ant k lays Q/Lk on the edges of its tour: "+
		"τ ← (1 − ρ) · τ + Σ Q/Lk. Find the new τ of %s.", list(edges))
	w.ask("The update", page.Document{question, blanksFor(edges)}, answer)
}

// bestSoFar describes the best tour: before the iteration for the question, and after it for the answer.
func (w *writer) bestSoFar() (question string, answer page.Paragraph) {
	question = fmt.Sprintf("Before this iteration the best tour was %v, of length %s.",
		tour(w.before.Tour), number(w.before.Best))
	if w.after.Best < w.before.Best {
		return question, paragraph("The best tour so far is now %v, so Lbs = %s.",
			tour(w.after.Tour), number(w.after.Best))
	}
	return question, paragraph("Neither ant found a shorter tour than the best so far, so Lbs = %s.",
		number(w.after.Best))
}

// askACS sets Ant Colony System's local update, τ ← (1 − ξ)·τ + ξ·τ0,
// and its global one, τ ← (1 − ρ)·τ + ρ·Q/Lbs.
func (w *writer) askACS() {
	best := tour(w.after.Tour)
	for ant := range w.moves { // Of two tours that are equally short, a student could not tell which is the best.
		differs := slices.ContainsFunc(w.tour(ant).edges(), func(e edge) bool { return !best.has(e) })
		w.require(!differs || w.length(w.tour(ant)) > w.after.Best)
	}
	edges := w.sample(w.tour(0), w.tour(1), best)
	before, now := w.bestSoFar()
	local := page.Document{}
	global := page.Document{now}
	for _, e := range edges {
		text, decayed, exact := w.localUpdate(e)
		local = append(local, text)
		tau := decayed
		if best.has(e) {
			text, tau = w.globalUpdate(e, decayed, exact)
		} else {
			text = paragraph("τ(%v) stays %s, as the edge is not on that tour.", e, decimals(decayed))
		}
		global = append(global, text)
		both := fmt.Sprintf("%v %s %s", e, decimals(decayed), decimals(tau))
		w.key.updates = append(w.key.updates, result{"Local, global", both})
	}
	question := paragraph("Ant 2 set out when ant 1 was home. Each time an ant crosses an edge, "+
		"it wears it down: τ ← (1 − ξ) · τ + ξ · τ0. Find τ of %s when both are home.", list(edges))
	w.ask("The local update", page.Document{question, blanksFor(edges)}, local)
	question = paragraph("%s Now the edges of the best tour so far, and no others, get "+
		"τ ← (1 − ρ) · τ + ρ · Q/Lbs, where Lbs is its length. Find the new τ of the same edges.", before)
	w.ask("The global update", page.Document{question, blanksFor(edges)}, global)
}

// globalUpdate works out the update of an edge of the best tour. It gets the edge's τ, rounded and exact.
func (w *writer) globalUpdate(e edge, decayed, exact float64) (_ page.Paragraph, tau float64) {
	rho := w.setting("evaporation")
	update := func(tau float64) float64 { return float64((1-rho)*tau) + rho*w.deposit()/w.after.Best }
	tau = w.answer(pheromone(w.after, e), update(decayed), update(exact))
	text := paragraph("τ(%v) = %s × %s + %s × %s/%s = %s.",
		e, number(1-rho), decimals(decayed), number(rho), number(w.deposit()), number(w.after.Best), decimals(tau))
	return text, tau
}

// localUpdate works out the local updates of an edge. It returns the working, and τ both rounded and exact.
func (w *writer) localUpdate(e edge) (_ page.Paragraph, decayed, exact float64) {
	xi := w.setting("local-decay")
	localUpdate := func(tau float64) float64 { return float64((1-xi)*tau) + xi }
	decayed = w.given(e)
	exact = w.given(e)
	var steps []string
	for ant, moves := range w.moves {
		if i := slices.Index(w.tour(ant).edges(), e); i >= 0 {
			text := fmt.Sprintf("%s × %s + %s", number(1-xi), decimals(decayed), number(xi))
			exact = localUpdate(exact)
			decayed = w.answer(moves[i].Local.After, localUpdate(decayed), exact)
			steps = append(steps, fmt.Sprintf("%s = %s after ant %d", text, decimals(decayed), ant+1))
		}
	}
	if steps == nil {
		return paragraph("τ(%v) stays %s, as neither ant crossed the edge.", e, decimals(decayed)), decayed, exact
	}
	return paragraph("τ(%v) = %s.", e, strings.Join(steps, ", and ")), decayed, exact
}

// askMMAS sets the limits of MAX-MIN Ant System, and its update, τ ← (1 − ρ)·τ + Q/L kept within them.
func (w *writer) askMMAS() {
	shorter := 0
	if w.length(w.tour(1)) < w.length(w.tour(0)) {
		shorter = 1
	}
	low := w.askLimits()
	edges := w.sample(w.tour(0), w.tour(1))
	answer := page.Document{paragraph("Ant %d has the shorter tour.", shorter+1)}
	raised := 0
	for _, e := range edges {
		text, exact, roundedTerms := w.evaporated(e, w.tour(shorter))
		tau := w.answer(pheromone(w.after, e), max(exact, low), max(roundedTerms, low))
		if unlimited := w.round(exact, places); unlimited < low {
			text += " = " + decimals(unlimited) + ", which is raised to τmin"
			raised++
		}
		answer = append(answer, paragraph("τ(%v) = %s = %s.", e, text, decimals(tau)))
		w.noteTau(e, tau)
	}
	w.require(raised > 0 && raised < len(edges)-1)
	question := paragraph("Every edge evaporates: τ ← (1 − ρ) · τ. Only the ant with the shorter tour, of length L, "+
		"then adds Q/L to its edges. Last, each τ is brought within the limits. Find the new τ of %s.", list(edges))
	w.ask("The update", page.Document{question, blanksFor(edges)}, answer)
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
	question := paragraph("%s With Lbs the length of the best tour so far, these two included, "+
		"find τmax = Q / (ρ · Lbs) and τmin = %s · τmax, which is this colony's rule for so many cities.",
		before, number(ratio))
	working := paragraph("τmax = %s / (%s × %s) = %s, and τmin = %s × %[4]s = %[6]s.",
		number(w.deposit()), number(rho), number(w.after.Best), decimals(high), number(ratio), decimals(low))
	w.ask("The limits", page.Document{question, page.Blanks{"τmax", "τmin"}}, page.Document{now, working})
	w.key.updates = append(w.key.updates, result{"τmax", decimals(high)}, result{"τmin", decimals(low)})
	return low
}
