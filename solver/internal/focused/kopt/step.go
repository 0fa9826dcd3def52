package kopt

// maxCuts is the most edges that a step removes, besides the one that is open when it begins.
const maxCuts = 3

// A cut is an edge that a step removes, after it has added one from the free end to t3. Then t4 is the free end.
type cut struct {
	t3, t4 int32
	edge   int32 // The position of whichever comes first in the array.
}

// A step removes some edges from a path and adds as many, which leaves another path.
type step struct {
	gain   float64 // G, all that the move has removed minus all that it has added.
	cuts   [maxCuts]cut
	ranges [maxCuts + 1]rankRange // Of the old path, in the order of the new.
}

// An end is where one of the ranges between a step's cuts begins, and its direction from there.
type end struct{ rank, direction int32 }

// extend continues a step that has made so many cuts. It tries each way to add an edge (t2, t3) at the free end,
// and to remove an edge (t3, t4). It calls itself until the step has all its cuts.
//
// If the path can be closed into a shorter tour, it makes that move and returns the gain.
// Otherwise it notes the best step, and returns 0.
func (ed *Editor) extend(made int, t2 int32, g0 float64) float64 {
	g := ed.graph
	n := ed.graph.N
	ed.scale = max(ed.scale, g0)
	for _, e := range g.Candidates(t2) {
		g1 := g0 - e.Cost
		if g1 <= 0 {
			break
		}
		t3 := e.To
		position := ed.position[e.To]
		edges := [2]int32{wrap(position-1, n), position}
		adjacent := [2]int32{ed.Order[edges[0]], ed.Order[wrap(position+1, n)]}
		if adjacent[0] == t2 || adjacent[1] == t2 && g.Symmetric {
			continue // The tour has that edge, or had.
		}
		for side, t4 := range adjacent {
			edge := edges[side]
			if ed.removed[edge] || side == 1 && !g.Symmetric {
				continue
			}
			g2 := g1 + g.Cost(t4, t3)
			if g2 <= g.Candidates(t4)[0].Cost {
				continue // No edge can follow.
			}
			ed.trial.cuts[made] = cut{t3, t4, edge}
			ed.located = min(ed.located, made)
			gain := g2 - g.Cost(t4, ed.t1)
			if gain > 0 && gain > roundingMargin*max(ed.scale, g2) && ed.leavesPath(made+1) {
				ed.closed = ed.current.splice(ed.closed, ed.trial.ranges[:made+2]...)
				ed.commit(ed.closed)
				return gain
			}
			if made+2 < ed.effort.Opt {
				ed.removed[edge] = true
				gain := ed.extend(made+1, t4, g2)
				ed.removed[edge] = false
				if gain > 0 {
					return gain
				}
			} else if g2 > ed.best.gain && ed.leavesPath(made+1) {
				ed.best = ed.trial
				ed.best.gain = g2
			}
		}
	}
	return 0
}

// leavesPath reports whether so many cuts of the trial step leave one path through all cities, and no cycle.
// It follows that path from the free end, and fills in the step's ranges.
func (ed *Editor) leavesPath(cuts int) bool {
	ends := ed.locateEnds(cuts)
	from := ends[len(ends)-1]
	for i := 0; ; i++ {
		to := -1
		least := ed.graph.N
		for j, e := range ends {
			// As an unsigned number, the distance to an end that lies behind is huge.
			distance := (e.rank - from.rank) * from.direction
			if uint32(distance) < uint32(least) && e.direction != from.direction {
				to = j
				least = distance
			}
		}
		if to < 0 { // This range continues to t1.
			ed.trial.ranges[i] = rankRange{from.rank, ed.graph.N - 1}
			return i == cuts
		}
		ed.trial.ranges[i] = rankRange{from.rank, ends[to].rank}
		from = ends[to^1] // The other end of the added edge.
	}
}

// locateEnds returns the old free end, and then t3 and t4 of each cut.
// So an added edge joins ends 0 and 1, ends 2 and 3, and so on.
func (ed *Editor) locateEnds(cuts int) []end {
	ed.ends[0] = end{0, 1}
	for ; ed.located < cuts; ed.located++ {
		c := ed.trial.cuts[ed.located]
		t3 := ed.locate(ed.current, c.t3)
		direction := t3.step // Towards t4.
		if c.edge != t3.position {
			direction = -direction
		}
		ed.ends[2*ed.located+1] = end{t3.rank, -direction}
		ed.ends[2*ed.located+2] = end{t3.rank + direction, direction}
	}
	return ed.ends[:2*cuts+1]
}
