package colony

// choose is the pseudo-random-proportional rule (Dorigo and Gambardella, 1997,
// equations 1 and 3). An edge's attraction is τ^(trail weight) · η^(distance
// weight), with η = 1/d. With probability q0 the ant exploits: it takes the most
// attractive unvisited city. Otherwise it explores: it draws a city with
// probability proportional to attraction. With q0 = 0 this is Ant System's rule.
//
// The ant looks at its candidate list first. When that is used up it applies the
// same rule to all unvisited cities, or on a large instance takes the nearest.
func (t *trails) choose(a *ant, q0 float64) move {
	if a.random.Float() < q0 {
		f := &t.favourites[a.to] // A short cut to the answer of bestCandidate.
		if which, sure := f.beats(t.pull, a.Open); sure {
			return move{a.to, f.cities[which], f.edges[which]}
		}
		if m, ok := t.bestCandidate(a); ok {
			return m
		}
		if !t.nearestBeyond {
			return t.bestOfAll(a)
		}
	} else {
		draw := a.random.Float()
		if m, ok := t.drawCandidate(a, draw); ok {
			return m
		}
		if !t.nearestBeyond {
			return t.drawFromAll(a, draw)
		}
	}
	return t.moveBetween(a.to, t.graph.NearestOpen(&a.Walk))
}
