package kopt

import "slices"

// maxPairs bounds how many pairs of components one crossover tries.
const maxPairs = 2000

// A component is a connected set of the edges that only one of two tours has.
type component struct {
	change         Change
	removed, added float64
}

func (p component) with(q component) component {
	return component{slices.Concat(p.change, q.change), p.removed + q.removed, p.added + q.added}
}

func shortens(removed, added float64) bool { return removed-added > roundingMargin*removed }

// Crossover is the partition crossover of Whitley, Hains and Howe (2009).
// It copies each component in which another tour is shorter.
// A component that alone would split the tour into several cycles may be copied together with a second one.
func (ed *Editor) Crossover(other *Tour) {
	var splitting []component
	for _, p := range ed.components(other) {
		if ed.trace(p.change) > 1 {
			splitting = append(splitting, p)
		} else if shortens(p.removed, p.added) {
			ed.commit(ed.paths[0])
		}
	}
	tries := 0
	for i, p := range splitting {
		for _, q := range splitting[i+1:] {
			tries++
			if tries > maxPairs {
				return
			}
			if shortens(p.removed+q.removed, p.added+q.added) && ed.Apply(p.with(q).change) {
				break
			}
		}
	}
}

// components splits the difference from another tour into its connected components.
func (ed *Editor) components(other *Tour) (components []component) {
	seen := make([]bool, ed.graph.N)
	for start := range ed.graph.N {
		if seen[start] || ed.sameAdjacent(ed.Adjacent(start), other.Adjacent(start)) {
			continue
		}
		var p component
		add := func(city int32) {
			if !seen[city] {
				seen[city] = true
				p.change = append(p.change, reconnection{city, ed.Adjacent(city), other.Adjacent(city)})
			}
		}
		add(start)
		for i := 0; i < len(p.change); i++ {
			c := p.change[i]
			p.removed += ed.visitMissing(c.city, c.old, c.new, add)
			p.added += ed.visitMissing(c.city, c.new, c.old, add)
		}
		components = append(components, p)
	}
	return components
}

// visitMissing visits those of a city's adjacent cities that are not among some others.
// If one of them is its successor, it returns the length of that edge.
func (ed *Editor) visitMissing(city int32, adjacent, others [2]int32, visit func(int32)) (length float64) {
	for side, to := range adjacent {
		if ed.has(others, side, to) {
			continue
		}
		visit(to)
		if side == 1 {
			length = ed.graph.Distance(city, to)
		}
	}
	return length
}
