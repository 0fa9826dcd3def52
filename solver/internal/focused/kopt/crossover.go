package kopt

import "slices"

// mostPairs bounds how many pairs of parts one crossover tries.
const mostPairs = 2000

// A part is a connected set of the edges that only one of two tours has.
type part struct {
	change         Change
	removed, added float64
}

func (p part) with(q part) part {
	return part{slices.Concat(p.change, q.change), p.removed + q.removed, p.added + q.added}
}

func shortens(removed, added float64) bool { return removed-added > noise*removed }

// Crossover takes from another tour each part in which that is shorter, as in the partition crossover of
// Whitley, Hains and Howe (2009). A part that alone would split the tour may be taken together with a second.
func (r *Ring) Crossover(other *Tour) {
	var splitting []part
	for _, p := range r.parts(other) {
		if r.trace(p.change) > 1 {
			splitting = append(splitting, p)
		} else if shortens(p.removed, p.added) {
			r.commit(r.paths[0])
		}
	}
	tries := 0
	for i, p := range splitting {
		for _, q := range splitting[i+1:] {
			tries++
			if tries > mostPairs {
				return
			}
			if shortens(p.removed+q.removed, p.added+q.added) && r.Apply(p.with(q).change) {
				break
			}
		}
	}
}

// parts splits the difference from another tour into its connected parts.
func (r *Ring) parts(other *Tour) (parts []part) {
	seen := make([]bool, r.graph.N)
	for start := range r.graph.N {
		if seen[start] || r.sameLinks(r.Links(start), other.Links(start)) {
			continue
		}
		var p part
		reach := func(city int32) {
			if !seen[city] {
				seen[city] = true
				p.change = append(p.change, relink{city, r.Links(city), other.Links(city)})
			}
		}
		reach(start)
		for i := 0; i < len(p.change); i++ {
			c := p.change[i]
			p.removed += r.lacking(c.city, c.old, c.new, reach)
			p.added += r.lacking(c.city, c.new, c.old, reach)
		}
		parts = append(parts, p)
	}
	return parts
}

// lacking visits those links of a city that others lack. If one leads out of the city, it returns that edge's length.
func (r *Ring) lacking(city int32, links, others [2]int32, visit func(int32)) (length float64) {
	for side, to := range links {
		if r.has(others, side, to) {
			continue
		}
		visit(to)
		if side == 1 {
			length = r.graph.Distance(city, to)
		}
	}
	return length
}
