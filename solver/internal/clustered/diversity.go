package clustered

// diversity returns the mean share of its links between clusters that an individual lacks in another, over a sample of pairs.
func (e *evolution) diversity() (mean float64) {
	pairs := min(len(e.people)/2, 10)
	for i := range pairs {
		a := e.people[i]
		b := e.people[len(e.people)-1-i]
		mean += difference(e.links(a), e.links(b), e.graph.Symmetric) / float64(pairs)
	}
	return min(mean, 1)
}

// links returns an individual's clusters in order, with the depot before each group.
func (e *evolution) links(person *individual) []int32 {
	order := make([]int32, 0, len(e.graph.Fleet.Clusters)+len(person.groups))
	for _, g := range person.groups {
		order = append(order, depotMark)
		for _, gene := range g.genes {
			order = append(order, gene.cluster)
		}
	}
	return order
}

const depotMark = -1

// difference returns the share of a ring's members that are not followed in another ring as they are in it.
// Members are numbered from 0, and depot marks do not count as members.
func difference(a, b []int32, symmetric bool) float64 {
	n := len(b)
	beside := make([][2]int32, len(b))
	for i, member := range b {
		if member != depotMark {
			beside[member] = [2]int32{b[(i+1)%n], b[(i+n-1)%n]}
		}
	}
	members := 0.0
	differing := 0.0
	for i, member := range a {
		if member == depotMark {
			continue
		}
		members++
		if next := a[(i+1)%n]; next != beside[member][0] && (!symmetric || next != beside[member][1]) {
			differing++
		}
	}
	return differing / members
}
