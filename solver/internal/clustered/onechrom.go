package clustered

import (
	"github.com/antscope/antscope/solver/internal/baseline"
	"github.com/antscope/antscope/solver/internal/core"
)

// OneChrom is the paper's algorithm A2: [TwoStage], but with stage 2 on a single chromosome in which
// separators divide the salesmen. The paper gives it the same parameters and no operators. Here it has
// order crossover with probability p3, and otherwise a mutation that leaves each gene in place with probability p2.
var OneChrom = algorithm(core.Algorithm{
	Name:       "onechrom",
	Title:      "One-chromosome genetic algorithm",
	Summary:    "salesmen: twostage with all routes in one chromosome",
	Parameters: []core.Parameter{keepRate, crossoverRate, populationSize},
	New:        inTwoStages(oneChromosomeChild),
})

func oneChromosomeChild(e *evolution) []group {
	exits := make([]exitRule, len(e.graph.Fleet.Clusters))
	child := chromosome(e.selectParent(), exits)
	if e.random.Float() < e.values.Of(&crossoverRate) {
		i, j := twoPositions(&e.random, len(child))
		mateExits := make([]exitRule, len(exits))
		mate := chromosome(e.selectParent(), mateExits)
		for _, kept := range child[i : j+1] {
			if int(kept) < len(exits) {
				mateExits[kept] = exits[kept]
			}
		}
		baseline.OrderCrossover(child, mate, i, j+1)
		exits = mateExits
	} else {
		e.swapMutation(child, exits)
	}
	decoded := e.newChild()
	salesman := 0
	for _, symbol := range child {
		if int(symbol) < len(exits) {
			decoded.inherit(salesman, gene{symbol, exits[symbol]})
		} else {
			salesman++
		}
	}
	return decoded.groups
}

// chromosome returns an individual as one permutation, and copies its exit rules to exits.
// The separators have the numbers after the last cluster's.
func chromosome(ind *individual, exits []exitRule) []int32 {
	symbols := make([]int32, 0, len(exits)+len(ind.groups)-1)
	for i, g := range ind.groups {
		if i > 0 {
			symbols = append(symbols, int32(len(exits)+i-1))
		}
		for _, gene := range g.genes {
			symbols = append(symbols, gene.cluster)
			exits[gene.cluster] = gene.exit
		}
	}
	return symbols
}

// swapMutation swaps each symbol that does not stay with a random one, and draws its exit again.
func (e *evolution) swapMutation(symbols []int32, exits []exitRule) {
	p2 := e.values.Of(&keepRate)
	for i, symbol := range symbols {
		if e.random.Float() < p2 {
			continue
		}
		j := e.random.Below(len(symbols))
		symbols[i] = symbols[j]
		symbols[j] = symbol
		if int(symbol) < len(exits) {
			exits[symbol] = drawExitRule(&e.random)
		}
	}
}
