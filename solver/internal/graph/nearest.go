package graph

import "math"

// NearestUnvisited returns the unvisited city nearest to the end of a walk, or −1.
//
// It tries the city's neighbour list, and then the fastest search that the graph allows.
// The searches break ties differently, so a change to the choice among them changes runs.
func (g *Graph) NearestUnvisited(w *Walk) int32 {
	from := w.At()
	mask := w.Mask
	near, _ := g.Near(from, g.listSize)
	for _, city := range near {
		if mask[city] != 0 {
			return city
		}
	}
	useTree := g.treeIsFaster(len(w.Unvisited()))
	if useTree && g.sites != nil {
		for _, city := range g.RemainingAtSite(from, &w.siteCursors, w.hasVisited) {
			if mask[city] != 0 {
				return city // The tree would find the same city, but only after all the visited ones.
			}
		}
	}
	if g.tiles != nil {
		city, tied := g.tiles().nearest(w)
		if !tied || !useTree {
			return city
		}
	}
	if g.plane != nil && !useTree {
		return g.plane.nearest(from, w.Unvisited(), mask)
	}
	if useTree && from != g.dummy && g.Instance.Metric() != "EXPLICIT" {
		var result [1]int32
		if found := g.Instance.Nearest(result[:], int(from), w.IsUnvisited); len(found) > 0 {
			return found[0]
		}
	}
	return g.nearestByScan(w)
}

// treeIsFaster reports whether the instance's k-d tree finds the nearest of so many cities faster than a scan does.
func (g *Graph) treeIsFaster(unvisited int) bool {
	return unvisited*unvisited > 64*g.N && g.N > MaxForFullTables && (g.plane == nil || unvisited > 1500)
}

func (g *Graph) nearestByScan(w *Walk) int32 {
	from := w.At()
	nearest := int32(none)
	least := math.Inf(1)
	for _, city := range w.Unvisited() {
		if d := g.Distance(from, city); d < least && w.IsUnvisited(city) {
			nearest = city
			least = d
		}
	}
	return nearest
}
