// Package kopt changes a tour in place, searches it for k-opt moves, and takes changes back.
//
// A move is tried on a [path], a few segments that describe the tour as it
// would be. Only a move that is made touches the array of cities.
package kopt

import (
	"slices"

	"github.com/antscope/antscope/solver/internal/focused/sparse"
)

// Tour is the array representation of a tour: the cities in order, and the position of each.
type Tour struct {
	Order    []int32
	position []int32 // The index of each city in Order.
}

// NewTour returns the tour 0, 1, 2, …, n−1.
func NewTour(n int32) Tour {
	t := Tour{make([]int32, n), make([]int32, n)}
	for city := range n {
		t.Order[city] = city
		t.position[city] = city
	}
	return t
}

// Clone returns an independent copy.
func (t *Tour) Clone() Tour { return Tour{slices.Clone(t.Order), slices.Clone(t.position)} }

// Set makes t a copy of another tour.
func (t *Tour) Set(other *Tour) {
	copy(t.Order, other.Order)
	copy(t.position, other.position)
}

// SetRenumbered makes t the given order of cities, each under its new number.
func (t *Tour) SetRenumbered(order, number []int32) {
	for i, city := range order {
		t.Order[i] = number[city]
		t.position[number[city]] = int32(i)
	}
}

// Adjacent returns the cities before and after a city.
func (t *Tour) Adjacent(city int32) [2]int32 {
	n := int32(len(t.Order))
	position := t.position[city]
	return [2]int32{t.Order[wrap(position-1, n)], t.Order[wrap(position+1, n)]}
}

// wrap returns i modulo n, for −n ≤ i < 2n. It has no branch: i>>31 is all ones if i is negative, and otherwise 0.
func wrap(i, n int32) int32 {
	i += n & (i >> 31)
	i -= n
	return i + n&(i>>31)
}

// Editor is a tour that can be changed. It remembers the tour as it was last kept, so changes can be undone.
type Editor struct {
	Tour
	graph *sparse.Graph
	kept  Tour

	written [][2]int32 // The ranges of positions where the two tours may differ.
	touched []int32    // The cities whose edges may differ, some more than once.
	queue   []int32    // The cities whose don't-look bits are off, oldest first.
	queued  []bool

	search

	// Working memory.
	moved   []int32
	slot    []int32 // See [Change.find].
	cuts    []int32
	traced  []bool
	cycles  []rankRange
	abCycle Change
}

// NewEditor returns an editor that has the graph's first tour.
func NewEditor(g *sparse.Graph) *Editor {
	return &Editor{
		Tour:   NewTour(g.N),
		graph:  g,
		kept:   NewTour(g.N),
		queued: make([]bool, g.N),
		slot:   make([]int32, g.N),
		search: search{removed: make([]bool, g.N)},
	}
}

// Load starts again from a copy of a tour.
func (ed *Editor) Load(t *Tour) {
	ed.Set(t)
	ed.kept.Set(t)
	ed.clearChanges()
}

// Length returns the length of the tour.
func (ed *Editor) Length() (sum float64) {
	from := ed.Order[len(ed.Order)-1]
	for _, to := range ed.Order {
		sum += ed.graph.Distance(from, to)
		from = to
	}
	return sum
}

// Undo goes back to the tour as it was last kept.
func (ed *Editor) Undo() { ed.copyWritten(&ed.Tour, &ed.kept) }

// Keep makes the changes so far permanent.
func (ed *Editor) Keep() { ed.copyWritten(&ed.kept, &ed.Tour) }

// copyWritten makes one of the editor's two tours equal to the other.
// It copies only the positions that were written, once each.
func (ed *Editor) copyWritten(to, from *Tour) {
	slices.SortFunc(ed.written, func(a, b [2]int32) int { return int(a[0] - b[0]) })
	done := int32(0)
	for _, span := range ed.written {
		if start := max(span[0], done); start < span[1] {
			to.write(start, from.Order[start:span[1]])
			done = span[1]
		}
	}
	ed.clearChanges()
}

func (ed *Editor) clearChanges() {
	for _, city := range ed.queue {
		ed.queued[city] = false
	}
	ed.written = ed.written[:0]
	ed.touched = ed.touched[:0]
	ed.queue = ed.queue[:0]
}

func (t *Tour) write(start int32, cities []int32) {
	copy(t.Order[start:], cities)
	position := t.position
	for i, city := range cities {
		position[city] = start + int32(i)
	}
}

// commit makes the tour follow some segments.
// The longest stays where it is in the array, and the others are written after it.
func (ed *Editor) commit(segments []segment) {
	longest := 0
	for i, p := range segments {
		if p.span > segments[longest].span {
			longest = i
		}
		for _, end := range [2]int32{p.low, p.low + p.span} {
			city := ed.cityAt(end)
			ed.touched = append(ed.touched, city)
			ed.enqueue(city)
		}
	}
	n := ed.graph.N
	count := int32(len(segments))
	fixed := segments[longest]
	direction := fixed.step * ed.direction // Whether the segments are listed along the array or against it.
	ed.moved = ed.moved[:0]
	for i := int32(1); i < count; i++ {
		p := segments[wrap(int32(longest)+direction*i, count)]
		start := len(ed.moved)
		from := ed.lowestPosition(p)
		before := min(p.span+1, n-from) // How many of its cities come before the array ends.
		ed.moved = append(ed.moved, ed.Order[from:from+before]...)
		ed.moved = append(ed.moved, ed.Order[:p.span+1-before]...)
		if p.step != fixed.step {
			slices.Reverse(ed.moved[start:])
		}
	}
	start := wrap(ed.lowestPosition(fixed)+fixed.span+1, n)
	size := int32(len(ed.moved))
	before := min(size, n-start)
	ed.write(start, ed.moved[:before])
	ed.write(0, ed.moved[before:])
	ed.written = append(ed.written, [2]int32{start, start + before})
	if before < size {
		ed.written = append(ed.written, [2]int32{0, size - before})
	}
}

// lowestPosition returns where in the array a segment begins.
func (ed *Editor) lowestPosition(p segment) int32 {
	return wrap(ed.origin+min(ed.direction*p.low, ed.direction*(p.low+p.span)), ed.graph.N)
}
