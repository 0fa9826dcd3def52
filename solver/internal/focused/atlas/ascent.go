package atlas

import (
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
)

// How the ascent goes.
const (
	ascentRounds = 60
	firstStep    = 0.4   // In mean edges of the first tree.
	lastStep     = 0.008 // The same.
	momentum     = 0.8
)

// Ascent looks for a toll at each city that makes the minimum spanning tree as like a tour as it can
// (Held and Karp, 1971). A tour pays every toll twice, so tolls do not change which tour is shortest.
// They do show which edges a short tour is likely to have.
//
// It never changes, so clones share it.
type Ascent struct {
	atlas        *Atlas
	links        []link
	tolls, drift []float64
	unit         float64 // The mean edge of the first tree.
	round        int
}

// Ascend returns an ascent that has done no round. On an asymmetric graph it has none to do.
func (a *Atlas) Ascend() *Ascent {
	if !a.Symmetric {
		return &Ascent{atlas: a, round: ascentRounds}
	}
	return &Ascent{atlas: a, links: a.links(), tolls: a.tolls, drift: make([]float64, a.N)}
}

// Climb does up to so many rounds. Each raises the tolls where the tree has more than two edges, and lowers them at its leaves.
// It returns either what is left to do, or an atlas with the final tolls and better candidates. It fails only if ctx ends.
func (s Ascent) Climb(ctx context.Context, rounds int) (*Ascent, *Atlas, error) {
	s.tolls, s.drift = slices.Clone(s.tolls), slices.Clone(s.drift)
	var f forest
	for end := min(s.round+rounds, ascentRounds); s.round < end; s.round++ {
		tree := f.span(s.links, s.tolls)
		if s.round == 0 {
			s.unit = typicalLength(s.links, tree)
		}
		for city := range s.drift {
			s.drift[city] = float64(momentum*s.drift[city]) - 2*(1-momentum)
		}
		for _, i := range tree {
			s.drift[s.links[i].a] += 1 - momentum
			s.drift[s.links[i].b] += 1 - momentum
		}
		step := s.unit * firstStep * repro.Pow(lastStep/firstStep, float64(s.round)/ascentRounds)
		for city, drift := range s.drift {
			s.tolls[city] += float64(step * drift)
		}
	}
	switch {
	case s.round < ascentRounds:
		return &s, nil, nil
	case s.links == nil:
		return nil, s.atlas, nil
	}
	s.tidy()
	a, err := s.atlas.sharpened(ctx, s.links, s.tolls, f.span(s.links, s.tolls))
	return nil, a, err
}

// typicalLength returns the mean length of some links, in which the longest, such as penalties, count for no more than a few others.
func typicalLength(links []link, chosen []int32) (mean float64) {
	var lengths []float64
	for _, i := range chosen {
		lengths = append(lengths, links[i].length)
	}
	slices.Sort(lengths)
	for _, length := range lengths {
		mean += min(length, 10*lengths[3*(len(lengths)-1)/4]) / float64(len(lengths))
	}
	return mean
}

// tidy makes the tolls positive, and rounds them so that they add to whole lengths without error.
func (s *Ascent) tidy() {
	_, exponent := math.Frexp(s.unit)
	grain, least := math.Ldexp(1, exponent-12), slices.Min(s.tolls)
	for city, toll := range s.tolls {
		s.tolls[city] = math.Round((toll-least)/grain) * grain
	}
}
