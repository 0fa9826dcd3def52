package clustered

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
)

// The paper names its two ways of putting loose genes back, and leaves their details to a work that it cites.

// insertGreedily puts each gene where it lengthens the longest route least, and among such places where it adds least.
func (s *sketch) insertGreedily(groups []group, loose []gene) {
	longest := 0.0
	for i := range groups {
		groups[i].length = s.length(groups[i].genes)
		longest = max(longest, groups[i].length)
	}
	for _, g := range loose {
		chosen := 0
		place := 0
		least := 0.0
		peak := math.Inf(1)
		for i := range groups {
			at, added := s.cheapestPlace(groups[i].genes, g.cluster)
			if after := max(longest, groups[i].length+added); after < peak || after == peak && added < least {
				chosen = i
				place = at
				least = added
				peak = after
			}
		}
		groups[chosen].insert(place, g, least)
		longest = peak
	}
}

// insertWithTwoOpt puts each gene in the route that is then shortest, and improves each route that grew by 2-opt.
func (s *sketch) insertWithTwoOpt(groups []group, loose []gene) {
	for i := range groups {
		groups[i].length = s.length(groups[i].genes)
	}
	grew := make([]bool, len(groups))
	for _, g := range loose {
		shortest := 0
		for i := range groups {
			if groups[i].length < groups[shortest].length {
				shortest = i
			}
		}
		at, added := s.cheapestPlace(groups[shortest].genes, g.cluster)
		groups[shortest].insert(at, g, added)
		grew[shortest] = true
	}
	for i := range groups {
		for again := grew[i]; again; {
			yield.Now()
			again = s.twoOpt(groups[i].genes, 1e-10*groups[i].length)
		}
	}
}

func (g *group) insert(at int, one gene, added float64) {
	g.genes = slices.Insert(g.genes, at, one)
	g.length = g.length + added
}

// cheapestPlace returns where in a group a cluster adds least, and how much.
func (s *sketch) cheapestPlace(genes []gene, cluster int32) (place int, least float64) {
	least = math.Inf(1)
	from := s.between[s.depot]
	onward := s.between[cluster]
	for at := range len(genes) + 1 {
		to := s.node(genes, at)
		if added := from[cluster] + onward[to] - from[to]; added < least {
			place = at
			least = added
		}
		from = s.between[to]
	}
	return place, least + s.within[cluster]
}

// twoOpt goes over a group once, reverses each stretch where that saves more than noise, and reports whether there was one.
func (s *sketch) twoOpt(genes []gene, noise float64) (improved bool) {
	d := s.between
	for i := range genes {
		// Skew is what going backwards adds inside the stretch.
		before := s.node(genes, i-1)
		first := genes[i].cluster
		skew := 0.0
		for j := i + 1; j < len(genes); j++ {
			inner := genes[j-1].cluster
			last := genes[j].cluster
			after := s.node(genes, j+1)
			skew += d[last][inner] - d[inner][last]
			if d[before][last]+d[first][after]+skew+noise < d[before][first]+d[last][after] {
				slices.Reverse(genes[i : j+1])
				first = last
				skew = -skew
				improved = true
			}
		}
	}
	return improved
}
