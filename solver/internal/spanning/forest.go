// Package spanning finds minimum spanning trees of sparse graphs.
package spanning

import "slices"

// Edge is an edge from A to B, or on a symmetric graph between them.
type Edge struct {
	A, B int32
	Cost float64
}

// Forest finds minimum spanning trees by Borůvka's method, which needs no sorting. It is only working memory,
// and its zero value is ready to use.
type Forest struct {
	parent   []int32        // A union-find structure: the trees so far.
	cheapest []int32        // For each tree, an index into crossing.
	crossing []crossingEdge // The edges that still join two trees.
	taken    []int32
}

// A crossingEdge joins the trees whose roots are a and b.
type crossingEdge struct {
	a, b  int32
	index int32 // In the list of all edges.
	cost  float64
}

func (f *Forest) root(city int32) int32 {
	parent := f.parent
	for parent[city] != city {
		parent[city] = parent[parent[city]]
		city = parent[city]
	}
	return city
}

// MinimumSpanningTree returns the indexes of the edges in such a tree. The next call overwrites them.
func (f *Forest) MinimumSpanningTree(cities int, edges []Edge) []int32 {
	f.parent = f.parent[:0]
	f.cheapest = f.cheapest[:0]
	f.crossing = f.crossing[:0]
	f.taken = f.taken[:0]
	f.crossing = slices.Grow(f.crossing, len(edges))
	for city := range int32(cities) {
		f.parent = append(f.parent, city)
		f.cheapest = append(f.cheapest, -1)
	}
	for i, l := range edges {
		if l.A != l.B {
			f.crossing = append(f.crossing, crossingEdge{l.A, l.B, int32(i), l.Cost})
		}
	}
	for len(f.crossing) > 0 {
		f.joinCheapest()
		left := 0
		for _, e := range f.crossing {
			e.a = f.parent[e.a]
			e.b = f.parent[e.b]
			f.crossing[left] = e
			if e.a != e.b {
				left++
			}
		}
		f.crossing = f.crossing[:left]
	}
	return f.taken
}

// Components returns for each city a representative of its connected component.
func (f *Forest) Components(cities int, edges []Edge) []int32 {
	f.MinimumSpanningTree(cities, edges)
	components := make([]int32, cities)
	for city := range components {
		components[city] = f.root(int32(city))
	}
	return components
}

// joinCheapest joins every tree to another by its cheapest edge, and points all their roots at the new ones.
func (f *Forest) joinCheapest() {
	crossing := f.crossing
	cheapest := f.cheapest
	for i, e := range crossing {
		for _, end := range [2]int32{e.a, e.b} {
			if j := cheapest[end]; j < 0 || e.cost < crossing[j].cost {
				cheapest[end] = int32(i)
			}
		}
	}
	for _, i := range cheapest {
		if i >= 0 {
			a := f.root(crossing[i].a)
			b := f.root(crossing[i].b)
			if a != b {
				f.parent[a] = b
				f.taken = append(f.taken, crossing[i].index)
			}
		}
	}
	for tree, i := range cheapest {
		if i >= 0 {
			f.parent[tree] = f.root(int32(tree))
			cheapest[tree] = -1
		}
	}
}
