package solver

import (
	"math"
	"slices"
)

// The most samples that a history holds, and the most automatic changes that a log holds.
const (
	maxSamples   = 1024
	maxAutomatic = 1024
)

// Sample summarises a span of iterations. Spans are one iteration long at first,
// and double whenever the history is full, so that its memory is bounded.
type Sample struct {
	First, Last int     // The iterations that it covers.
	Tours       int64   // How many tours had been built by its end.
	Best        float64 // The best length so far at its end.
	Branching   float64 // As first measured in it, or NaN.
	Gauge       float64 // As measured at its end.

	IterationBest, Mean, NATS Spread
}

// Spread is the least, mean and greatest value of a measure over a span of iterations.
type Spread struct{ Low, Mean, High float64 }

type history struct {
	samples []Sample
	halved  int // How many times the samples have been merged in pairs.
}

func (s Sample) span() int { return s.Last - s.First + 1 }

// startsSample reports whether the next iteration begins a sample.
func (h *history) startsSample() bool {
	return len(h.samples) == 0 || h.samples[len(h.samples)-1].span() == 1<<h.halved
}

func (h *history) add(p Progress) {
	only := func(v float64) Spread { return Spread{v, v, v} }
	s := Sample{
		First:         p.Iteration,
		Last:          p.Iteration,
		Tours:         p.Tours,
		Best:          p.Best,
		Branching:     p.Branching,
		Gauge:         p.Gauge,
		IterationBest: only(p.IterationBest),
		Mean:          only(p.Mean),
		NATS:          only(p.NATS),
	}
	if !h.startsSample() {
		last := &h.samples[len(h.samples)-1]
		*last = join(*last, s)
		return
	}
	if len(h.samples) == maxSamples {
		for i := range maxSamples / 2 {
			h.samples[i] = join(h.samples[2*i], h.samples[2*i+1])
		}
		h.samples = h.samples[:maxSamples/2]
		h.halved++
	}
	h.samples = append(h.samples, s)
}

// join returns the sample that covers a and then b.
func join(a, b Sample) Sample {
	share := float64(b.span()) / float64(a.span()+b.span())
	both := func(x, y Spread) Spread {
		return Spread{min(x.Low, y.Low), x.Mean + float64(share*(y.Mean-x.Mean)), max(x.High, y.High)}
	}
	if math.IsNaN(a.Branching) {
		a.Branching = b.Branching
	}
	return Sample{
		First:         a.First,
		Last:          b.Last,
		Tours:         b.Tours,
		Best:          b.Best,
		Branching:     a.Branching,
		Gauge:         b.Gauge,
		IterationBest: both(a.IterationBest, b.IterationBest),
		Mean:          both(a.Mean, b.Mean),
		NATS:          both(a.NATS, b.NATS),
	}
}

// thinChanges bounds the algorithm's own changes, by dropping those that are too close to
// the one before to show in a chart. The user's changes are all kept, since they are needed to repeat the run.
func thinChanges(changes []Change, iterations int) []Change {
	if len(changes)%maxAutomatic != 0 {
		return changes
	}
	newest := changes[len(changes)-1]
	kept := -iterations
	return slices.DeleteFunc(changes, func(c Change) bool {
		if !c.Automatic || c == newest {
			return false
		}
		if (c.At-kept)*(maxAutomatic/2) < iterations {
			return true
		}
		kept = c.At
		return false
	})
}
