// Package kopt changes a tour in place, searches it for k-opt moves, and takes changes back.
//
// A move is tried on a [path], a handful of numbers that describe the tour as it
// would be. Only a move that is made touches the array of cities.
package kopt

import (
	"slices"

	"github.com/antscope/antscope/solver/internal/focused/sparse"
)

// Tour is an order of the cities in which each can be found at once.
type Tour struct {
	Order []int32
	place []int32 // Where each city stands in Order.
}

// NewTour returns the tour 0, 1, 2, …, n−1.
func NewTour(n int32) Tour {
	t := Tour{make([]int32, n), make([]int32, n)}
	for city := range n {
		t.Order[city] = city
		t.place[city] = city
	}
	return t
}

// Clone returns an independent copy.
func (t *Tour) Clone() Tour { return Tour{slices.Clone(t.Order), slices.Clone(t.place)} }

// Set makes t a copy of another tour.
func (t *Tour) Set(other *Tour) {
	copy(t.Order, other.Order)
	copy(t.place, other.place)
}

// Follow makes t the given order of cities, each under its new number.
func (t *Tour) Follow(order, number []int32) {
	for i, city := range order {
		t.Order[i] = number[city]
		t.place[number[city]] = int32(i)
	}
}

// Links returns the cities before and after a city.
func (t *Tour) Links(city int32) [2]int32 {
	n := int32(len(t.Order))
	place := t.place[city]
	return [2]int32{t.Order[wrap(place-1, n)], t.Order[wrap(place+1, n)]}
}

// wrap returns i modulo n, for −n ≤ i < 2n.
func wrap(i, n int32) int32 {
	i += n & (i >> 31)
	i -= n
	return i + n&(i>>31)
}

// Ring is a tour under change. It remembers the tour as it was last kept.
type Ring struct {
	Tour
	graph *sparse.Graph
	kept  Tour

	written [][2]int32 // The ranges of places where the two tours may differ.
	touched []int32    // The cities whose edges may differ, some more than once.
	waiting []int32    // The cities that the search has still to look at, oldest first.
	queued  []bool

	search

	// Scratch.
	moved   []int32
	slot    []int32 // See [Change.find].
	cuts    []int32
	traced  []bool
	cycles  []stretch
	grafted Change
}

// NewRing returns a ring that holds the graph's first tour.
func NewRing(g *sparse.Graph) *Ring {
	return &Ring{
		Tour: NewTour(g.N), graph: g, kept: NewTour(g.N),
		queued: make([]bool, g.N), slot: make([]int32, g.N), search: search{removed: make([]bool, g.N)},
	}
}

// Load starts again from a copy of a tour.
func (r *Ring) Load(t *Tour) {
	r.Set(t)
	r.kept.Set(t)
	r.forget()
}

// Length returns the length of the tour.
func (r *Ring) Length() (sum float64) {
	from := r.Order[len(r.Order)-1]
	for _, to := range r.Order {
		sum = sum + r.graph.Distance(from, to)
		from = to
	}
	return sum
}

// Undo goes back to the tour as it was last kept.
func (r *Ring) Undo() { r.copyWritten(&r.Tour, &r.kept) }

// Keep makes the changes so far permanent.
func (r *Ring) Keep() { r.copyWritten(&r.kept, &r.Tour) }

// copyWritten makes one of the ring's two tours equal to the other, visiting only the places that were written, once each.
func (r *Ring) copyWritten(to, from *Tour) {
	slices.SortFunc(r.written, func(a, b [2]int32) int { return int(a[0] - b[0]) })
	done := int32(0)
	for _, span := range r.written {
		if start := max(span[0], done); start < span[1] {
			to.write(start, from.Order[start:span[1]])
			done = span[1]
		}
	}
	r.forget()
}

func (r *Ring) forget() {
	for _, city := range r.waiting {
		r.queued[city] = false
	}
	r.written = r.written[:0]
	r.touched = r.touched[:0]
	r.waiting = r.waiting[:0]
}

func (t *Tour) write(start int32, cities []int32) {
	copy(t.Order[start:], cities)
	place := t.place
	for i, city := range cities {
		place[city] = start + int32(i)
	}
}

// commit makes the tour follow some pieces. The longest stays where it is, and the others are written after it.
func (r *Ring) commit(pieces []piece) {
	longest := 0
	for i, p := range pieces {
		if p.span > pieces[longest].span {
			longest = i
		}
		for _, end := range [2]int32{p.low, p.low + p.span} {
			city := r.cityAt(end)
			r.touched = append(r.touched, city)
			r.wake(city)
		}
	}
	n := r.graph.N
	count := int32(len(pieces))
	fixed := pieces[longest]
	way := fixed.step * r.way // Whether the pieces are listed along the array or against it.
	r.moved = r.moved[:0]
	for i := int32(1); i < count; i++ {
		p := pieces[wrap(int32(longest)+way*i, count)]
		start := len(r.moved)
		from := r.lowestPlace(p)
		before := min(p.span+1, n-from) // How many of its cities come before the array ends.
		r.moved = append(append(r.moved, r.Order[from:from+before]...), r.Order[:p.span+1-before]...)
		if p.step != fixed.step {
			slices.Reverse(r.moved[start:])
		}
	}
	start := wrap(r.lowestPlace(fixed)+fixed.span+1, n)
	size := int32(len(r.moved))
	before := min(size, n-start)
	r.write(start, r.moved[:before])
	r.write(0, r.moved[before:])
	r.written = append(r.written, [2]int32{start, start + before})
	if before < size {
		r.written = append(r.written, [2]int32{0, size - before})
	}
}

// lowestPlace returns where in the array a piece begins.
func (r *Ring) lowestPlace(p piece) int32 {
	return wrap(r.origin+min(r.way*p.low, r.way*(p.low+p.span)), r.graph.N)
}
