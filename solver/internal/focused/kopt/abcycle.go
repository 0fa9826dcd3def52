package kopt

import (
	"context"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// TryABCycles tries to shorten the tour with the edges of another, as in the edge assembly crossover
// of Nagata and Kobayashi (1997). An AB-cycle alternates between edges that only this tour has,
// which are removed, and edges that only the other has, which are added.
//
// It applies one AB-cycle at a time, joins the subtours that result, and repairs the tour by local search.
// It keeps the result if that is shorter.
func (ed *Editor) TryABCycles(ctx context.Context, other *Tour, effort Effort, random *repro.Stream) {
	ed.Keep()
	tried := make([]bool, ed.graph.N)
	for city := range ed.graph.N {
		if tried[city] || ed.has(other.Adjacent(city), 0, ed.Adjacent(city)[0]) {
			continue
		}
		if interrupt.Check(ctx) != nil {
			return
		}
		cycle := ed.findABCycle(other, city, random)
		for _, c := range cycle.change {
			tried[c.city] = true
		}
		ed.trace(cycle.change)
		longer := cycle.added + ed.patch() - cycle.removed
		meanEdge := 2 * cycle.removed / float64(len(cycle.change))
		if longer > meanEdge {
			continue // Local search is unlikely to gain so much.
		}
		ed.commit(ed.paths[0])
		longer = ed.Repair(longer, effort)
		if shortens(cycle.removed, cycle.removed+longer) {
			ed.Keep()
		} else {
			ed.Undo()
		}
	}
}

// findABCycle returns the AB-cycle that begins by removing the edge into a city.
func (ed *Editor) findABCycle(other *Tour, start int32, random *repro.Stream) component {
	b := abCycleBuilder{component{change: ed.abCycle[:0]}, ed, random}
	from := int32(noCity)
	head := start
	tail := ed.Adjacent(start)[0]
	for {
		// Remove the edge from tail to head, and add the other tour's edge from tail to next.
		b.removed += ed.graph.Distance(tail, head)
		b.replace(head, 0, tail, from)
		next := b.pick(other.Adjacent(tail), *b.newAdjacent(tail), 1)
		b.replace(tail, 1, head, next)
		b.added += ed.graph.Distance(tail, next)
		from = tail
		head = next
		if head == start {
			break
		}
		tail = b.pick(*b.newAdjacent(head), other.Adjacent(head), 0)
	}
	b.replace(start, 0, noCity, from)
	ed.abCycle = b.change
	return b.component
}

// noCity is adjacent to the first city of an AB-cycle, until the cycle is closed.
const noCity = -1

type abCycleBuilder struct {
	component
	editor *Editor
	random *repro.Stream
}

// newAdjacent returns the cities that will be before and after a city. It adds the city to the change if necessary.
func (b *abCycleBuilder) newAdjacent(city int32) *[2]int32 {
	slot := b.editor.slot
	if b.change.find(slot, city) == nil {
		adjacent := b.editor.Adjacent(city)
		slot[city] = int32(len(b.change))
		b.change = append(b.change, reconnection{city, adjacent, adjacent})
	}
	return &b.change[slot[city]].new
}

// replace connects a city to another in place of an old one, which is looked for on the given side first.
func (b *abCycleBuilder) replace(city int32, side int, old, to int32) {
	adjacent := b.newAdjacent(city)
	if adjacent[side] != old {
		side = 1 - side
	}
	adjacent[side] = to
}

// pick returns one of two adjacent cities that is not among two others.
// On an asymmetric graph it is the one on the given side, and otherwise a random one.
func (b *abCycleBuilder) pick(adjacent, others [2]int32, side int) int32 {
	if b.editor.graph.Symmetric {
		side = b.random.Below(2)
		if adjacent[side] == noCity || b.editor.has(others, side, adjacent[side]) {
			side = 1 - side
		}
	}
	return adjacent[side]
}
