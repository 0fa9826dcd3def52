package tune

import (
	"math"
	"slices"
)

// candidateAt returns the candidate nearest to a position: one that is known, or a new one that is not yet entered.
func (s *search) candidateAt(position []float64) *candidate {
	values := make([]float64, len(position))
	for i, r := range s.Ranges {
		values[i] = r.value(position[i])
	}
	return s.withValues(values)
}

func (s *search) withValues(values []float64) *candidate {
	for _, known := range s.candidates {
		if slices.Equal(known.values, values) {
			return known
		}
	}
	c := &candidate{values: values}
	for i, r := range s.Ranges {
		c.at = append(c.at, r.Position(values[i]))
	}
	return c
}

// enter adds a candidate to the field, unless it is there.
func (s *search) enter(c *candidate) {
	if c.number == 0 {
		s.candidates = append(s.candidates, c)
		c.number = len(s.candidates)
	}
	if !slices.Contains(s.field, c) {
		c.out = nil
		s.field = append(s.field, c)
	}
}

// firstField fills the first field with the defaults and a Latin hypercube,
// which has one candidate in each slice of each range.
func (s *search) firstField(size int) {
	s.enter(s.withValues(s.defaults))
	positions := make([][]float64, size-1)
	for range s.Ranges {
		for i, slice := range s.random.Permutation(len(positions)) {
			positions[i] = append(positions[i], (float64(slice)+s.random.Float())/float64(len(positions)))
		}
	}
	for _, position := range positions {
		s.enter(s.candidateAt(position))
	}
	for _, corner := range []float64{0, 1} { // A narrow range may have given the defaults every time.
		if len(s.field) < 2 {
			s.enter(s.candidateAt(slices.Repeat([]float64{corner}, len(s.Ranges))))
		}
	}
}

// propose fills up the field. For each newcomer it draws some settings around the survivors or anywhere, and takes
// the one with the least lower confidence bound: estimate − exploration × standard error.
// The weight of exploration differs among newcomers, and falls as the runs are spent.
func (s *search) propose(size int) {
	const draws = 40
	survivors := slices.Clone(s.field)
	for range size - len(survivors) {
		exploration := 2 * s.random.Float() * (1 - float64(s.spent)/float64(s.Runs))
		var best *candidate
		least := math.Inf(1)
		for range draws {
			c := s.candidateAt(s.near(survivors[s.random.Below(len(survivors))]))
			mean, standardError := s.model.estimate(c.at)
			bound := mean - float64(exploration*standardError)
			if bound < least && !slices.Contains(s.field, c) {
				best = c
				least = bound
			}
		}
		if best != nil {
			s.enter(best)
		}
	}
}

// near draws a position around a candidate. Now and then a parameter is drawn anew, which is how a named one changes.
func (s *search) near(c *candidate) []float64 {
	width := 0.03 + float64(0.3*s.random.Float())
	position := slices.Clone(c.at)
	for i, r := range s.Ranges {
		switch {
		case s.random.Below(3) == 0:
			position[i] = s.random.Float()
		case r.Choices == nil:
			position[i] += float64(width * s.random.Normal())
		}
	}
	return position
}
