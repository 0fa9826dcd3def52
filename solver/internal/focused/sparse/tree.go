package sparse

import "slices"

// A link is an edge from a to b, or on a symmetric graph between them.
type link struct {
	a, b   int32
	length float64
}

func (l link) cost(tolls []float64) float64 { return l.length + (tolls[l.a] + tolls[l.b]) }

func (s *Graph) links() []link { return linksOf(s.N, s.Symmetric, s.Candidates) }

// linksOf returns each edge of some candidate lists once.
func linksOf(cities int32, symmetric bool, list func(city int32) []Edge) []link {
	links := make([]link, 0, 7*cities)
	for city := range cities {
		for _, e := range list(city) {
			if !symmetric || city < e.To || !slices.Contains(list(e.To), Edge{city, e.Cost}) {
				links = append(links, link{city, e.To, e.Cost})
			}
		}
	}
	return links
}

// A forest finds minimum spanning trees by Borůvka's method, which needs no sorting. It is only working memory.
type forest struct {
	parent   []int32
	cheapest []int32 // For each tree, an index into open.
	open     []bid   // The links that still join two trees.
	taken    []int32
}

type bid struct {
	a, b, link int32
	cost       float64
}

func (f *forest) root(city int32) int32 {
	for parent := f.parent; parent[city] != city; city = parent[city] {
		parent[city] = parent[parent[city]]
	}
	return city
}

// span returns the indexes of the links in a minimum spanning tree, where a link costs its length and a toll at each end.
func (f *forest) span(links []link, tolls []float64) []int32 {
	f.parent, f.cheapest, f.open, f.taken = f.parent[:0], f.cheapest[:0], f.open[:0], f.taken[:0]
	f.open = slices.Grow(f.open, len(links))
	for city := range int32(len(tolls)) {
		f.parent, f.cheapest = append(f.parent, city), append(f.cheapest, -1)
	}
	for i, l := range links {
		f.open = append(f.open, bid{l.a, l.b, int32(i), l.cost(tolls)})
	}
	for len(f.open) > 0 {
		f.joinCheapest()
		left := 0
		for _, e := range f.open {
			e.a, e.b = f.parent[e.a], f.parent[e.b]
			if f.open[left] = e; e.a != e.b {
				left++
			}
		}
		f.open = f.open[:left]
	}
	return f.taken
}

// joinCheapest joins every tree to another by its cheapest link, and points all their roots at the new ones.
func (f *forest) joinCheapest() {
	open, cheapest := f.open, f.cheapest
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
				f.parent[a], f.taken = b, append(f.taken, open[i].link)
			}
		}
	}
	for tree, i := range cheapest {
		if i >= 0 {
			f.parent[tree], cheapest[tree] = f.root(int32(tree)), -1
		}
	}
}
