package table

import (
	"slices"

	"github.com/antscope/antscope/instances/internal/roads"
	"github.com/antscope/antscope/instances/internal/text"
)

// A network is the places that two columns name, and the pairs that the rows make of them.
type network struct {
	roads.Places
	roads    []road
	loops    []road // The rows that lead from a place to itself.
	cutShort bool   // There are too many places, so the later rows are left out.
}

type road struct{ from, to, row int }

// networkOf makes a network of the rows that are as wide as most, and whose ends are names or whole numbers.
func (s *sheet) networkOf(rows []row, from, to int) network {
	var n network
	usual := usualCells(rows)
	for i, r := range rows {
		cells := s.cells(r)
		a := cell(cells, from)
		b := cell(cells, to)
		if !isPlace(a) || !isPlace(b) || s.sep == spaces && r.cells != usual {
			if i >= maxPreamble && len(n.roads) == 0 {
				break
			}
			continue
		}
		way := road{n.Number(r.Line, a), n.Number(r.Line, b), i}
		if way.from == way.to {
			n.loops = append(n.loops, way)
		} else {
			n.roads = append(n.roads, way)
		}
		n.cutShort = len(n.Labels) > text.MaxMatrixCities
		if n.cutShort {
			break
		}
	}
	return n
}

func isPlace(cell string) bool {
	_, whole := text.Whole(cell)
	return whole || cell != "" && !isValue(cell)
}

// ends counts how many roads start at each place, and how many end there.
func (n network) ends() (starts, ends []int) {
	starts = make([]int, len(n.Labels))
	ends = make([]int, len(n.Labels))
	for _, r := range n.roads {
		starts[r.from]++
		ends[r.to]++
	}
	return starts, ends
}

// sharesEnds reports whether a good part of the places are in both columns, as towns and their countries are not.
func (n network) sharesEnds() bool {
	starts, ends := n.ends()
	shared := 0
	for place := range n.Labels {
		if starts[place] > 0 && ends[place] > 0 {
			shared++
		}
	}
	return shared > 0 && 4*shared >= len(n.Labels)
}

func (n network) startsDiffer() bool {
	starts, _ := n.ends()
	return slices.Max(starts) == 1 && len(n.loops) == 0
}

// fewestRoads returns the least number of roads at one place.
func (n network) fewestRoads() int {
	starts, ends := n.ends()
	for place := range starts {
		starts[place] += ends[place]
	}
	return slices.Min(starts)
}

// isChain reports whether each road starts where the one before it ends, and leads on to a new place or home.
func (n network) isChain() bool {
	for i := 1; i < len(n.roads); i++ {
		if n.roads[i].from != n.roads[i-1].to {
			return false
		}
	}
	return len(n.roads) <= len(n.Labels)
}

// repeatsOften reports whether more roads are listed again than slips and parallel roads would explain.
func (n network) repeatsOften() bool {
	pairs := make(map[[2]int]bool, len(n.roads))
	for _, r := range n.roads {
		pairs[[2]int{r.from, r.to}] = true
	}
	return 5*len(pairs) < 4*len(n.roads)
}
