// Package kdtree finds the nearest points to a point, in two or three dimensions.
//
// Unlike a general spatial library it allocates nothing in a search, can skip
// points, and breaks ties the same way on every machine.
package kdtree

import (
	"math"

	"github.com/antscope/antscope/internal/base/yield"
)

// Point is a position in space.
type Point = [3]float64

// Norm says how offsets along the axes add up to a distance.
type Norm uint8

// The norms.
const (
	Euclidean Norm = iota
	Manhattan
	Maximum
)

// Rank returns a number that grows with the distance from a to b: the distance
// itself, or its square for the Euclidean norm.
func (n Norm) Rank(a, b *Point) float64 {
	x := a[0] - b[0]
	y := a[1] - b[1]
	z := a[2] - b[2]
	switch n {
	case Manhattan:
		return math.Abs(x) + math.Abs(y) + math.Abs(z)
	case Maximum:
		return max(math.Abs(x), math.Abs(y), math.Abs(z))
	default:
		return float64(x*x) + float64(y*y) + float64(z*z)
	}
}

// MaxResults is the most points that one search returns.
const MaxResults = 64

const leafSize = 8

type node struct {
	at   Point
	id   int32
	axis uint8
}

// Tree is an immutable index of points. The middle node of any stretch of
// nodes splits the rest of that stretch along its axis.
type Tree struct {
	nodes []node
	norm  Norm
}

// New indexes the points.
func New(points []Point, norm Norm) *Tree {
	nodes := make([]node, len(points))
	for i, p := range points {
		nodes[i] = node{at: p, id: int32(i)}
	}
	build(nodes)
	return &Tree{nodes, norm}
}

// Order returns the ids of all points, so that those close together in the list are close in space.
func (t *Tree) Order() []int32 {
	ids := make([]int32, len(t.nodes))
	for i := range ids {
		ids[i] = t.nodes[i].id
	}
	return ids
}

func build(nodes []node) {
	if len(nodes) <= leafSize {
		return
	}
	if len(nodes) > 4096 {
		yield.Now()
	}
	axis := widestAxis(nodes)
	middle := len(nodes) / 2
	selectNth(nodes, middle, axis)
	nodes[middle].axis = axis
	build(nodes[:middle])
	build(nodes[middle+1:])
}

func widestAxis(nodes []node) (widest uint8) {
	low := nodes[0].at
	high := nodes[0].at
	for i := range nodes {
		for axis, v := range nodes[i].at {
			low[axis] = min(low[axis], v)
			high[axis] = max(high[axis], v)
		}
	}
	for axis := range uint8(3) {
		if high[axis]-low[axis] > high[widest]-low[widest] {
			widest = axis
		}
	}
	return widest
}

// selectNth moves the node that is nth along the axis to position n, with none
// greater before it and none smaller after it (Hoare's selection).
func selectNth(nodes []node, n int, axis uint8) {
	low := 0
	high := len(nodes) - 1
	for low < high {
		a := nodes[low].at[axis]
		b := nodes[low+(high-low)/3].at[axis]
		c := nodes[n].at[axis]
		pivot := max(min(a, b), min(max(a, b), c))
		i := low
		j := high
		for i <= j {
			for nodes[i].at[axis] < pivot {
				i++
			}
			for nodes[j].at[axis] > pivot {
				j--
			}
			if i <= j {
				nodes[i], nodes[j] = nodes[j], nodes[i]
				i++
				j--
			}
		}
		if j < n {
			low = i
		}
		if n < i {
			high = j
		}
	}
}

// Nearest fills result, which may be up to MaxResults long, with the ids of the
// points nearest to from that keep accepts, nearest first. It returns how many it found.
func (t *Tree) Nearest(result []int32, from Point, keep func(id int32) bool) int {
	s := search{from: from, norm: t.norm, want: len(result), worst: math.Inf(1)}
	if s.want > 0 {
		s.descend(t.nodes, keep)
	}
	return copy(result, s.ids[:s.found])
}

type search struct {
	from        Point
	norm        Norm
	want, found int
	worst       float64 // A point must rank below this to get in.
	ids         [MaxResults]int32
	ranks       [MaxResults]float64
}

func (s *search) descend(nodes []node, keep func(int32) bool) {
	if len(nodes) <= leafSize {
		for i := range nodes {
			s.offer(&nodes[i], keep)
		}
		return
	}
	middle := len(nodes) / 2
	split := &nodes[middle]
	near := nodes[:middle]
	far := nodes[middle+1:]
	offset := s.from[split.axis] - split.at[split.axis]
	if offset > 0 {
		near, far = far, near
	}
	s.descend(near, keep)
	if s.norm.Rank(&Point{offset}, &Point{}) < s.worst {
		s.offer(split, keep)
		s.descend(far, keep)
	}
}

func (s *search) offer(n *node, keep func(int32) bool) {
	rank := s.norm.Rank(&s.from, &n.at)
	if rank >= s.worst || !keep(n.id) {
		return
	}
	s.found = min(s.found+1, s.want)
	i := s.found - 1
	for ; i > 0 && s.ranks[i-1] > rank; i-- {
		s.ids[i] = s.ids[i-1]
		s.ranks[i] = s.ranks[i-1]
	}
	s.ids[i] = n.id
	s.ranks[i] = rank
	if s.found == s.want {
		s.worst = s.ranks[s.found-1]
	}
}
