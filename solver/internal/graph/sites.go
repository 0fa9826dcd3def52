package graph

import (
	"slices"
	"sync"
)

// A site is a point at which there are more cities than a neighbour list holds.
//
// No spatial index can separate such cities, so a search from one of them looks at them all.
// With a search from each city, that takes quadratic time. Sites let callers search once for all of them.
type sites struct {
	siteOf []int32          // For each city, its site or none.
	cities []func() []int32 // For each site, its cities in the order in which a search finds them.
}

// newSites returns nil if the graph has no site. It needs the neighbour lists.
func newSites(g *Graph) *sites {
	if g.Instance.Metric() == "EXPLICIT" || g.Instance.Len() <= g.listSize+1 {
		return nil
	}
	s := &sites{siteOf: slices.Repeat([]int32{none}, g.N)}
	var members [][]int32
	byPoint := map[[3]float64]int32{}
	for city := range int32(g.Instance.Len()) {
		at := g.Instance.Coordinates(int(city))
		if !slices.Equal(at, g.Instance.Coordinates(int(g.lastListed(city)))) {
			continue
		}
		var point [3]float64
		copy(point[:], at)
		site, known := byPoint[point]
		if !known {
			site = int32(len(members))
			byPoint[point] = site
			members = append(members, nil)
		}
		s.siteOf[city] = site
		members[site] = append(members[site], city)
	}
	if members == nil {
		return nil
	}
	for _, cities := range members {
		s.cities = append(s.cities, sync.OnceValue(func() []int32 { return s.inSearchOrder(g, cities) }))
	}
	return s
}

func (g *Graph) lastListed(city int32) int32 {
	near, _ := g.Near(city, g.listSize)
	return near[len(near)-1]
}

// inSearchOrder returns the cities of a site in the order in which the instance's search breaks ties among them.
// That is the order in which the search asks its filter about them.
func (s *sites) inSearchOrder(g *Graph, cities []int32) []int32 {
	site := s.siteOf[cities[0]]
	// A search never finds the city from which it starts. So the first one starts from a city that is not the first.
	order := g.Instance.Nearest(make([]int32, 1, len(cities)), int(g.lastListed(cities[0])), nil)
	g.Instance.Nearest(make([]int32, 1), int(order[0]), func(city int32) bool {
		if s.siteOf[city] == site {
			order = append(order, city)
		}
		return len(order) == len(cities) // Accepting the last one ends the search.
	})
	return order
}

// Site returns a number that is the same for all cities with a city's coordinates.
// It reports false unless they are more than a neighbour list holds.
func (g *Graph) Site(city int32) (site int32, ok bool) {
	if g.sites == nil || g.sites.siteOf[city] == none {
		return none, false
	}
	return g.sites.siteOf[city], true
}

// SiteCursors has, for each site, how many of its first cities are known to be visited. The zero value is ready to use.
type SiteCursors []int32

// RemainingAtSite returns the cities at a city's [Graph.Site], from the first that is not visited, or nil.
// They are in the order in which [instances.Instance.Nearest] finds them.
// A city that was visited in one call must be so in all later calls with the same cursors.
func (g *Graph) RemainingAtSite(city int32, cursors *SiteCursors, visited func(city int32) bool) []int32 {
	site, ok := g.Site(city)
	if !ok {
		return nil
	}
	if *cursors == nil {
		*cursors = make(SiteCursors, len(g.sites.cities))
	}
	cursor := &(*cursors)[site]
	cities := g.sites.cities[site]()
	for int(*cursor) < len(cities) && visited(cities[*cursor]) {
		*cursor++
	}
	return cities[*cursor:]
}
