// Package spanning finds minimum spanning trees of sparse graphs.
package spanning

import "slices"

// Link is an edge from A to B, or on a symmetric graph between them.
type Link struct {
	A, B int32
	Cost float64
}

// Forest finds minimum spanning trees by Borůvka's method, which needs no sorting. It is only working memory.
type Forest struct {
	parent   []int32
	cheapest []int32    // For each tree, an index into open.
	open     []openLink // The links that still join two trees.
	taken    []int32
}

// An openLink joins the trees whose roots are a and b.
type openLink struct {
	a, b, link int32
	cost       float64
}

func (f *Forest) root(city int32) int32 {
	for parent := f.parent; parent[city] != city; city = parent[city] {
		parent[city] = parent[parent[city]]
	}
	return city
}

// Span returns the indexes of the links in a minimum spanning tree of so many cities. The next call overwrites them.
func (f *Forest) Span(cities int, links []Link) []int32 {
	f.parent = f.parent[:0]
	f.cheapest = f.cheapest[:0]
	f.open = f.open[:0]
	f.taken = f.taken[:0]
	f.open = slices.Grow(f.open, len(links))
	for city := range int32(cities) {
		f.parent = append(f.parent, city)
		f.cheapest = append(f.cheapest, -1)
	}
	for i, l := range links {
		if l.A != l.B {
			f.open = append(f.open, openLink{l.A, l.B, int32(i), l.Cost})
		}
	}
	for len(f.open) > 0 {
		f.joinCheapest()
		left := 0
		for _, e := range f.open {
			e.a = f.parent[e.a]
			e.b = f.parent[e.b]
			f.open[left] = e
			if e.a != e.b {
				left++
			}
		}
		f.open = f.open[:left]
	}
	return f.taken
}

// Parts returns for each city one that stands for all those that the links connect it to.
func (f *Forest) Parts(cities int, links []Link) []int32 {
	f.Span(cities, links)
	parts := make([]int32, cities)
	for city := range parts {
		parts[city] = f.root(int32(city))
	}
	return parts
}

// joinCheapest joins every tree to another by its cheapest link, and points all their roots at the new ones.
func (f *Forest) joinCheapest() {
	open := f.open
	cheapest := f.cheapest
	for i, e := range open {
		for _, end := range [2]int32{e.a, e.b} {
			if j := cheapest[end]; j < 0 || e.cost < open[j].cost {
				cheapest[end] = int32(i)
			}
		}
	}
	for _, i := range cheapest {
		if i >= 0 {
			if a, b := f.root(open[i].a), f.root(open[i].b); a != b {
				f.parent[a] = b
				f.taken = append(f.taken, open[i].link)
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
