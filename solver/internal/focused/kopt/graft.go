package kopt

import (
	"context"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// Graft tries to shorten the tour with the edges of another. From a city where they differ, it drops an edge that the
// other lacks and takes one of the other's, in turn, until it is back: an AB-cycle of Nagata and Kobayashi (1997).
// It patches and repairs what that leaves, and keeps the result if that is shorter. Then it goes on to the next such city.
func (r *Ring) Graft(ctx context.Context, other *Tour, effort Effort, random *repro.Stream) {
	r.Keep()
	tried := make([]bool, r.graph.N)
	for city := int32(0); city < r.graph.N && interrupt.Check(ctx) == nil; city++ {
		if tried[city] || r.has(other.Links(city), 0, r.Links(city)[0]) {
			continue
		}
		p := r.alternate(other, city, random)
		for _, c := range p.change {
			tried[c.city] = true
		}
		r.trace(p.change)
		longer := p.added + r.patch() - p.removed
		if longer > 2*p.removed/float64(len(p.change)) { // More than an edge: a repair is unlikely to win that back.
			continue
		}
		r.commit(r.paths[0])
		if shortens(p.removed, p.removed+r.Repair(longer, effort)) {
			r.Keep()
		} else {
			r.Undo()
		}
	}
}

// alternate returns the alternating cycle that begins by dropping the edge into a city.
func (r *Ring) alternate(other *Tour, start int32, random *repro.Stream) part {
	const loose = -1
	p := part{change: r.grafted[:0]}
	edit := func(city int32) *[2]int32 {
		if p.change.find(r.slot, city) == nil {
			r.slot[city], p.change = int32(len(p.change)), append(p.change, relink{city, r.Links(city), r.Links(city)})
		}
		return &p.change[r.slot[city]].new
	}
	replace := func(city int32, side int, old, to int32) {
		links := edit(city)
		if links[side] != old {
			side = 1 - side
		}
		links[side] = to
	}
	// pick returns one of some links that others lack: that on the given side, if edges have a direction.
	pick := func(links, others [2]int32, side int) int32 {
		if r.graph.Symmetric {
			side = random.Below(2)
			if links[side] == loose || r.has(others, side, links[side]) {
				side = 1 - side
			}
		}
		return links[side]
	}
	for head, tail, from := start, r.Links(start)[0], int32(loose); ; {
		p.removed += r.graph.Distance(tail, head)
		replace(head, 0, tail, from)
		next := pick(other.Links(tail), *edit(tail), 1)
		replace(tail, 1, head, next)
		from = tail
		head = next
		p.added += r.graph.Distance(from, head)
		if head == start {
			replace(start, 0, loose, from)
			r.grafted = p.change
			return p
		}
		tail = pick(*edit(head), other.Links(head), 0)
	}
}
