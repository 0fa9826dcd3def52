package clustered

// groupingChild makes one child in the grouping genetic algorithm: by crossover with probability p3, and otherwise
// by mutation. The genes that it lacks are inserted greedily with probability p1, and otherwise with 2-opt.
func groupingChild(e *evolution) []group {
	child := e.newChild()
	if e.random.Float() < e.values.Of(&crossoverRate) {
		e.crossover(child, e.selectParent(), e.selectParent())
	} else {
		e.mutation(child, e.selectParent())
	}
	missing := e.missingGenes(child)
	if e.random.Float() < e.values.Of(&greedyRate) {
		e.reduced.insertGreedily(child.groups, missing)
	} else {
		e.reduced.insertWithTwoOpt(child.groups, missing)
	}
	return child.groups
}

// An offspring is a child that may still lack genes.
type offspring struct {
	groups []group
	has    []bool // By cluster.
}

func (e *evolution) newChild() offspring {
	f := e.graph.Fleet
	child := offspring{make([]group, f.Salesmen), make([]bool, len(f.Clusters))}
	room := len(f.Clusters)/f.Salesmen + 3
	genes := make([]gene, room*f.Salesmen)
	for i := range child.groups {
		child.groups[i].genes = genes[i*room : i*room : (i+1)*room]
	}
	return child
}

func (child offspring) inherit(group int, g gene) {
	child.groups[group].genes = append(child.groups[group].genes, g)
	child.has[g.cluster] = true
}

// crossover takes group i from either parent, with equal probability, without the genes that earlier groups have taken.
func (e *evolution) crossover(child offspring, parents ...*individual) {
	for i := range child.groups {
		for _, g := range parents[e.random.Below(2)].groups[i].genes {
			if !child.has[g.cluster] {
				child.inherit(i, g)
			}
		}
	}
}

// mutation copies each gene with probability p2.
func (e *evolution) mutation(child offspring, parent *individual) {
	p2 := e.values.Of(&keepRate)
	for i := range child.groups {
		for _, g := range parent.groups[i].genes {
			if e.random.Float() < p2 {
				child.inherit(i, g)
			}
		}
	}
}

// missingGenes returns the clusters that a child lacks, in a random order and with new exit rules.
func (e *evolution) missingGenes(child offspring) []gene {
	missing := make([]gene, 0, len(child.has))
	for cluster, has := range child.has {
		if !has {
			missing = append(missing, gene{int32(cluster), drawExitRule(&e.random)})
			last := len(missing) - 1
			other := e.random.Below(len(missing))
			missing[last], missing[other] = missing[other], missing[last]
		}
	}
	return missing
}
