package clustered

// diversity returns the share of the edges between clusters in which two individuals differ.
// It is the mean over a sample of pairs.
func (e *evolution) diversity() (mean float64) {
	pairs := min(len(e.individuals)/2, 10)
	for i := range pairs {
		a := e.individuals[i]
		b := e.individuals[len(e.individuals)-1-i]
		mean += difference(e.clusterOrder(a), e.clusterOrder(b), e.graph.Symmetric) / float64(pairs)
	}
	return min(mean, 1)
}

// clusterOrder returns an individual's clusters in order, with the depot before each group.
func (e *evolution) clusterOrder(ind *individual) []int32 {
	order := make([]int32, 0, len(e.graph.Fleet.Clusters)+len(ind.groups))
	for _, g := range ind.groups {
		order = append(order, depotMark)
		for _, gene := range g.genes {
			order = append(order, gene.cluster)
		}
	}
	return order
}

const depotMark = -1

// difference returns the share of the members of cycle a whose edge to the next is not in cycle b.
// Members are numbered from 0, and depot marks do not count as members.
func difference(a, b []int32, symmetric bool) float64 {
	n := len(b)
	adjacent := make([][2]int32, len(b))
	for i, member := range b {
		if member != depotMark {
			adjacent[member] = [2]int32{b[(i+1)%n], b[(i+n-1)%n]}
		}
	}
	members := 0.0
	differing := 0.0
	for i, member := range a {
		if member == depotMark {
			continue
		}
		members++
		if next := a[(i+1)%n]; next != adjacent[member][0] && (!symmetric || next != adjacent[member][1]) {
			differing++
		}
	}
	return differing / members
}
