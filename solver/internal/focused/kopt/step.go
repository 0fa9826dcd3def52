package kopt

// mostCuts is the most edges that a step removes, besides the one that is open when it begins.
const mostCuts = 3

// A cut is an edge that a step removes, after it has added one from the loose end to t3. Then t4 is the loose end.
type cut struct {
	t3, t4 int32
	edge   int32 // The place of whichever comes first in the array.
}

// A step removes some edges from a path and adds as many, which leaves another path.
type step struct {
	gain      float64 // G, all that the move has removed less all that it has added.
	cuts      [mostCuts]cut
	stretches [mostCuts + 1]stretch // Of the old path, in the order of the new.
}

// An end is where one of the stretches between a step's cuts begins, and which way it runs from there.
type end struct{ rank, way int32 }

// extend tries each way to add an edge at the loose end t2 and remove one at its other end, after so many cuts, and goes on until the
// step has all its cuts. If on the way the path closes into a shorter tour, it makes that move and returns the gain. Else it notes the best step.
func (r *Ring) extend(made int, t2 int32, g0 float64) float64 {
	g := r.graph
	n := r.graph.N
	r.scale = max(r.scale, g0)
	for _, e := range g.Candidates(t2) {
		g1 := g0 - e.Cost
		if g1 <= 0 {
			break
		}
		t3 := e.To
		place := r.place[e.To]
		edges := [2]int32{wrap(place-1, n), place}
		links := [2]int32{r.Order[edges[0]], r.Order[wrap(place+1, n)]}
		if links[0] == t2 || links[1] == t2 && g.Symmetric {
			continue // The tour has that edge, or had.
		}
		for side, t4 := range links {
			edge := edges[side]
			if r.removed[edge] || side == 1 && !g.Symmetric {
				continue
			}
			g2 := g1 + g.Cost(t4, t3)
			if g2 <= g.Candidates(t4)[0].Cost {
				continue // No edge can follow.
			}
			r.trial.cuts[made] = cut{t3, t4, edge}
			r.located = min(r.located, made)
			if gain := g2 - g.Cost(t4, r.t1); gain > 0 && gain > noise*max(r.scale, g2) && r.leavesPath(made+1) {
				r.closed = r.current.splice(r.closed, r.trial.stretches[:made+2]...)
				r.commit(r.closed)
				return gain
			}
			if made+2 < r.effort.Opt {
				r.removed[edge] = true
				gain := r.extend(made+1, t4, g2)
				r.removed[edge] = false
				if gain > 0 {
					return gain
				}
			} else if g2 > r.best.gain && r.leavesPath(made+1) {
				r.best = r.trial
				r.best.gain = g2
			}
		}
	}
	return 0
}

// leavesPath reports whether so many cuts of the trial step leave one path through all cities, and no cycle.
// It follows that path from the loose end, and fills in the step's stretches.
func (r *Ring) leavesPath(cuts int) bool {
	ends := r.locateEnds(cuts)
	for i, from := 0, ends[len(ends)-1]; ; i++ {
		to := -1
		least := r.graph.N
		for j, e := range ends {
			// As an unsigned number, the distance to an end that lies behind is huge.
			if distance := (e.rank - from.rank) * from.way; uint32(distance) < uint32(least) && e.way != from.way {
				to = j
				least = distance
			}
		}
		if to < 0 { // This stretch runs to t1.
			r.trial.stretches[i] = stretch{from.rank, r.graph.N - 1}
			return i == cuts
		}
		r.trial.stretches[i] = stretch{from.rank, ends[to].rank}
		from = ends[to^1]
	}
}

// locateEnds returns the old loose end, and then t3 and t4 of each cut. So an added edge joins ends 0 and 1, ends 2 and 3, and so on.
func (r *Ring) locateEnds(cuts int) []end {
	r.ends[0] = end{0, 1}
	for ; r.located < cuts; r.located++ {
		c := r.trial.cuts[r.located]
		t3 := r.locate(r.current, c.t3)
		way := t3.step // Towards t4.
		if c.edge != t3.place {
			way = -way
		}
		r.ends[2*r.located+1] = end{t3.rank, -way}
		r.ends[2*r.located+2] = end{t3.rank + way, way}
	}
	return r.ends[:2*cuts+1]
}
