package clustered

// groupingChild is one birth of the grouping genetic algorithm: a crossover with probability p3, and
// otherwise a mutation. The genes that are left loose go back greedily with probability p1, and otherwise by 2-opt.
func groupingChild(e *evolution) []group {
	child := e.newChild()
	if e.random.Float() < e.values.Of(&crossoverRate) {
		e.crossover(child, e.parent(), e.parent())
	} else {
		e.mutation(child, e.parent())
	}
	if loose := e.looseGenes(child); e.random.Float() < e.values.Of(&greedyRate) {
		e.sketch.insertGreedily(child.groups, loose)
	} else {
		e.sketch.insertWithTwoOpt(child.groups, loose)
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

// crossover takes group i from either parent, at even odds, without the genes that earlier groups have taken.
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

// looseGenes returns the clusters that a child lacks, in a random order and with new draws.
func (e *evolution) looseGenes(child offspring) []gene {
	loose := make([]gene, 0, len(child.has))
	for cluster, has := range child.has {
		if !has {
			loose = append(loose, gene{int32(cluster), drawExitRule(&e.random)})
			last := len(loose) - 1
			other := e.random.Below(len(loose))
			loose[last], loose[other] = loose[other], loose[last]
		}
	}
	return loose
}
