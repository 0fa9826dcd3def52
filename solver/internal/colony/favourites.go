package colony

import (
	"math"

	"github.com/antscope/antscope/internal/base/repro"
)

// favourites spare an ant a look at its whole candidate list, also while the trails change. They are two of
// a city's candidates, mostly its neighbours on the best tour, and bounds on the attraction of all the others.
// Any two will do for a right choice; the strongest two make it quick.
type favourites struct {
	cities  [2]int32
	edges   [2]edgeID // In the order of the list, which is that of the wheel and of ties.
	lengths [2]float64
	each    uint64  // The most that another candidate has, as the bits of a float.
	rest    float64 // The most that the others have together.
}

// pulls returns the bits of the favourites' attractions, with 0 for one that is visited.
func (f *favourites) pulls(all []float64, open []int8) (first, second uint64) {
	first = math.Float64bits(all[f.edges[0]]) & uint64(open[f.cities[0]])
	second = math.Float64bits(all[f.edges[1]]) & uint64(open[f.cities[1]])
	return first, second
}

// followFavourites moves one ant after another as choose would, for as long as each exploits and
// a favourite is sure to be its best candidate. It returns how many it has moved.
func (t *trails) followFavourites(ants []ant, q0 repro.Odds) int {
	for k := range ants {
		a := &ants[k]
		random := a.random
		if !random.Chance(q0) {
			return k
		}
		f := &t.favourites[a.to]
		first, second := f.pulls(t.pull, a.Open)
		if max(first, second) <= f.each {
			return k
		}
		which := below(first, second)
		to := f.cities[which]
		a.random = random
		a.from = a.to
		a.to = to
		a.edge = f.edges[which]
		a.length += f.lengths[which]
		a.Visit(to)
	}
	return len(ants)
}

// drawFavourite returns the move on which the wheel of drawCandidate stops,
// if that is sure to be a favourite. See followShortlists for the reasoning.
func (t *trails) drawFavourite(a *ant, draw float64) (m move, sure bool) {
	if t.dismissed {
		return move{}, false
	}
	f := &t.favourites[a.to]
	first, second := f.pulls(t.pull, a.Open)
	total := math.Float64frombits(first) + math.Float64frombits(second)
	doubt := f.rest + float64(total*margin)
	latest := float64(draw * (total + doubt))
	which := below(math.Float64bits(latest), first) ^ 1
	depth := latest - math.Float64frombits(first*which)
	return move{a.to, f.cities[which], f.edges[which]}, latest < total && depth >= doubt
}

// electionTerm is how many iterations pass before a city's favourites are chosen anew.
const electionTerm = 32

// elect chooses the favourites of those cities whose turn it is, or of all if they have been dismissed.
func (t *trails) elect(iteration int) {
	first := iteration % electionTerm
	stride := electionTerm
	if t.dismissed {
		first = 0
		stride = 1
		t.dismissed = false
	}
	for city := first; city < len(t.favourites) && t.k >= 2; city += stride {
		t.favourites[city] = t.strongestTwo(city)
	}
}

func (t *trails) strongestTwo(city int) favourites {
	top := [2]edgeID{}
	pulls := [3]float64{}
	total := 0.0
	for id := edgeID(city * t.k); id < edgeID((city+1)*t.k); id++ {
		pull := t.pull[id]
		total += pull
		switch {
		case pull > pulls[0]:
			top = [2]edgeID{id, top[0]}
			pulls = [3]float64{pull, pulls[0], pulls[1]}
		case pull > pulls[1]:
			pulls[2] = pulls[1]
			pulls[1] = pull
			top[1] = id
		case pull > pulls[2]:
			pulls[2] = pull
		}
	}
	first := min(top[0], top[1])
	second := max(top[0], top[1])
	return favourites{
		cities:  [2]int32{t.to[first], t.to[second]},
		edges:   [2]edgeID{first, second},
		lengths: [2]float64{t.edges[first].length, t.edges[second].length},
		each:    math.Float64bits(max(pulls[2], faintPull)),
		rest:    total - pulls[0] - pulls[1] + float64(total*margin) + faintPull,
	}
}

// noFavourites returns favourites that settle nothing, because an ant has always visited the city where it stands.
func noFavourites(city int32) favourites {
	return favourites{cities: [2]int32{city, city}, rest: faintPull}
}

// challenge keeps a city's bounds true after one of its edges has gained attraction.
func (t *trails) challenge(id edgeID) {
	f := &t.favourites[t.edges[id].from]
	if id != f.edges[0] && id != f.edges[1] && int(id) < len(t.favourites)*t.k {
		f.each = max(f.each, math.Float64bits(t.pull[id]))
		f.rest += t.pull[id]
	}
}
