package instances

import (
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/yield"
)

// Solvable names a city whose roads plainly allow no tour, or returns nil. That is no promise that there is a tour:
// it looks only for a city with too few roads, and for one that cannot be reached.
func (in *Instance) Solvable() error {
	if !in.missingRoads {
		return nil
	}
	if cause := in.disconnectedCity(); cause != "" {
		return fmt.Errorf("no tour exists: %s; add roads, or leave out what they do not reach", cause)
	}
	if cause := in.unreachableCity(); cause != "" {
		return fmt.Errorf("no tour exists: %s; add roads, or try --open for a path", cause)
	}
	if cause := in.deadEnd(); cause != "" {
		return fmt.Errorf("no tour exists: %s; add roads, or let the route pass a place twice with --metric shortest", cause)
	}
	return nil
}

func (in *Instance) hasRoad(from, to int) bool {
	return from != to && !math.IsInf(in.Distance(from, to), 1)
}

func (in *Instance) areJoined(a, b int) bool {
	return in.hasRoad(a, b) || !in.symmetric && in.hasRoad(b, a)
}

// reached marks the cities that can be got to from one.
func (in *Instance) reached(start int, leads func(from, to int) bool) []bool {
	marked := make([]bool, in.size)
	marked[start] = true
	for waiting := []int{start}; len(waiting) > 0; waiting = waiting[1:] {
		yield.Now()
		for city := range in.size {
			if !marked[city] && leads(waiting[0], city) {
				marked[city] = true
				waiting = append(waiting, city)
			}
		}
	}
	return marked
}

// smallerSide returns a city on the side of a division that has fewer, one on the other side,
// and how many the first has.
func smallerSide(marked []bool) (city, other, count int) {
	for _, m := range marked {
		if m {
			count++
		}
	}
	inside := slices.Index(marked, true)
	outside := slices.Index(marked, false)
	if 2*count < len(marked) {
		return inside, outside, count
	}
	return outside, inside, len(marked) - count
}

// disconnectedCity describes the cities that no road joins to the rest, or returns "".
func (in *Instance) disconnectedCity() string {
	switch city, other, count := smallerSide(in.reached(0, in.areJoined)); count {
	case 0:
		return ""
	case 1:
		return in.mention(city) + " has no roads"
	default:
		return fmt.Sprintf("no roads join %s to %s", in.mention(city), in.mention(other))
	}
}

// unreachableCity describes two cities that a round trip cannot get between, or returns "".
func (in *Instance) unreachableCity() string {
	if in.symmetric || in.goal.Open {
		return ""
	}
	if from := in.reached(0, in.hasRoad); slices.Contains(from, false) {
		return fmt.Sprintf("no way leads from %s to %s", in.mention(0), in.mention(slices.Index(from, false)))
	}
	if to := in.reached(0, func(a, b int) bool { return in.hasRoad(b, a) }); slices.Contains(to, false) {
		return fmt.Sprintf("no way leads from %s to %s", in.mention(slices.Index(to, false)), in.mention(0))
	}
	return ""
}

// deadEnd describes the cities that have roads to only one other,
// if there are more than the ends of the routes allow for.
func (in *Instance) deadEnd() string {
	g := in.goal
	spare := 0
	for _, end := range []int{g.Start, g.End} {
		if g.Open && end == none {
			spare++
		}
	}
	var stuck []int
	for city := range in.size {
		yield.Now()
		neighbour, alone := in.onlyNeighbour(city)
		isEnd := g.Open && (city == g.Start || city == g.End)
		isBesideDepot := g.Salesmen > 1 && neighbour == g.Depot
		if alone && !isEnd && !isBesideDepot && in.size > 2 {
			stuck = append(stuck, city)
		}
	}
	if len(stuck) <= spare {
		return ""
	}
	neighbour, _ := in.onlyNeighbour(stuck[0])
	cause := fmt.Sprintf("%s has too few roads, as they join it only to %s", in.mention(stuck[0]), in.mention(neighbour))
	if len(stuck) > 1 {
		cause += fmt.Sprintf(" (%s like it)", format.Count(len(stuck)-1, "more city is", "more cities are"))
	}
	return cause
}

// onlyNeighbour returns the city that all the roads of one lead to or come from, if there is just one.
func (in *Instance) onlyNeighbour(city int) (neighbour int, alone bool) {
	for other := range in.size {
		if in.areJoined(city, other) {
			if alone {
				return none, false
			}
			neighbour = other
			alone = true
		}
	}
	return neighbour, alone
}
