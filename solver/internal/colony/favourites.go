package colony

import "math"

// favourites spare an exploiting ant a look at its whole candidate list. They are two of a city's
// candidates, mostly its neighbours on the best tour, and a bound on the attraction of all the others.
// Any two will do for a right choice; the strongest two make it quick.
type favourites struct {
	cities [2]int32
	edges  [2]edgeID // In the order of the list, since the first of equals wins.
	others uint64    // The bits of a float.
}

// electionTerm is how many iterations pass before a city's favourites are chosen anew.
const electionTerm = 32

// beats returns which favourite is the most attractive of the open candidates, if one is sure to be.
func (f *favourites) beats(pulls []float64, open []int8) (which int, sure bool) {
	first := math.Float64bits(pulls[f.edges[0]]) & uint64(open[f.cities[0]])
	second := math.Float64bits(pulls[f.edges[1]]) & uint64(open[f.cities[1]])
	return int((first - second) >> 63), max(first, second) > f.others
}

// elect chooses the favourites of those cities whose turn it is.
func (t *trails) elect(iteration int) {
	for city := iteration % electionTerm; city < len(t.favourites) && t.k >= 2; city += electionTerm {
		top, pulls := [2]edgeID{}, [3]float64{}
		for id := edgeID(city * t.k); id < edgeID((city+1)*t.k); id++ {
			switch pull := t.pull[id]; {
			case pull > pulls[0]:
				top, pulls = [2]edgeID{id, top[0]}, [3]float64{pull, pulls[0], pulls[1]}
			case pull > pulls[1]:
				top[1], pulls[1], pulls[2] = id, pull, pulls[1]
			default:
				pulls[2] = max(pulls[2], pull)
			}
		}
		first, second := min(top[0], top[1]), max(top[0], top[1])
		t.favourites[city] = favourites{[2]int32{t.to[first], t.to[second]}, [2]edgeID{first, second}, math.Float64bits(max(pulls[2], faintPull))}
	}
}

// challenge keeps a city's bound true after one of its edges has gained attraction.
func (t *trails) challenge(city int32, id edgeID) {
	if f := &t.favourites[city]; id != f.edges[0] && id != f.edges[1] && int(id) < len(t.favourites)*t.k {
		f.others = max(f.others, math.Float64bits(t.pull[id]))
	}
}

// dismissFavourites gives up all bounds, before a change to every edge.
func (t *trails) dismissFavourites() {
	for city := range t.favourites {
		t.favourites[city].others = math.MaxUint64
	}
}
