package clustered

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
)

// The paper names its two ways of inserting missing genes. For the details it cites another work.

// insertGreedily puts each gene where it lengthens the longest route least.
// Among such positions it takes the one that adds least to its own route.
func (r *reducedProblem) insertGreedily(groups []group, missing []gene) {
	longest := 0.0
	for i := range groups {
		groups[i].length = r.length(groups[i].genes)
		longest = max(longest, groups[i].length)
	}
	for _, g := range missing {
		chosen := 0
		position := 0
		least := 0.0
		newLongest := math.Inf(1)
		for i := range groups {
			at, added := r.cheapestInsertion(groups[i].genes, g.cluster)
			after := max(longest, groups[i].length+added)
			if after < newLongest || after == newLongest && added < least {
				chosen = i
				position = at
				least = added
				newLongest = after
			}
		}
		groups[chosen].insert(position, g, least)
		longest = newLongest
	}
}

// insertWithTwoOpt puts each gene in the route that is then shortest, and improves each route that grew by 2-opt.
func (r *reducedProblem) insertWithTwoOpt(groups []group, missing []gene) {
	for i := range groups {
		groups[i].length = r.length(groups[i].genes)
	}
	grew := make([]bool, len(groups))
	for _, g := range missing {
		shortest := 0
		for i := range groups {
			if groups[i].length < groups[shortest].length {
				shortest = i
			}
		}
		at, added := r.cheapestInsertion(groups[shortest].genes, g.cluster)
		groups[shortest].insert(at, g, added)
		grew[shortest] = true
	}
	for i := range groups {
		for again := grew[i]; again; {
			yield.Now()
			again = r.twoOpt(groups[i].genes, 1e-10*groups[i].length)
		}
	}
}

func (g *group) insert(at int, one gene, added float64) {
	g.genes = slices.Insert(g.genes, at, one)
	g.length += added
}

// cheapestInsertion returns where in a group a cluster adds least, and how much.
func (r *reducedProblem) cheapestInsertion(genes []gene, cluster int32) (position int, least float64) {
	least = math.Inf(1)
	from := r.between[r.depot]
	fromCluster := r.between[cluster]
	for at := range len(genes) + 1 {
		to := r.node(genes, at)
		if added := from[cluster] + fromCluster[to] - from[to]; added < least {
			position = at
			least = added
		}
		from = r.between[to]
	}
	return position, least + r.within[cluster]
}

// twoOpt passes over a group once, and reverses each segment where that saves more than minGain.
// It reports whether there was one.
func (r *reducedProblem) twoOpt(genes []gene, minGain float64) (improved bool) {
	d := r.between
	for i := range genes {
		before := r.node(genes, i-1)
		first := genes[i].cluster
		reversalCost := 0.0 // What the edges inside the segment add if they are reversed.
		for j := i + 1; j < len(genes); j++ {
			inner := genes[j-1].cluster
			last := genes[j].cluster
			after := r.node(genes, j+1)
			reversalCost += d[last][inner] - d[inner][last]
			if d[before][last]+d[first][after]+reversalCost+minGain < d[before][first]+d[last][after] {
				slices.Reverse(genes[i : j+1])
				first = last
				reversalCost = -reversalCost
				improved = true
			}
		}
	}
	return improved
}
