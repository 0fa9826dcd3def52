package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/explain"
)

// Explain implements [core.Explainer]. It only listens: the real rules make the move and the updates.
func (c *colony) Explain(ctx context.Context, watched, number int) *explain.Move {
	var m *explain.Move
	var crossed move
	listen := func(into **explain.Update) {
		c.trails.listener = &listener{edge: crossed, symmetric: c.graph.Symmetric, unit: c.tau0, into: into}
	}
	c.graph = c.graph.Serial()
	c.spy = func(local localRule) localRule {
		if watched >= len(c.tours) || number > c.graph.N {
			return local
		}
		a := &c.ants[watched]
		made := 0
		m = c.consider(a)
		return func(c *colony, ants []ant) {
			for k := range ants {
				c.trails.listener = nil
				if &ants[k] == a {
					made++
					if made == number {
						crossed = a.move
						m.Chosen = slices.IndexFunc(m.Options, func(o explain.Option) bool { return o.City == int(a.to) })
						listen(&m.Local)
					}
				}
				local(c, ants[k:k+1])
			}
			if made == number-1 {
				m = c.consider(a)
			} else if made >= number {
				listen(&m.Global)
			}
		}
	}
	if _, err := c.Step(ctx); err != nil {
		return nil
	}
	return m
}

// consider describes the choice that an ant is about to make.
func (c *colony) consider(a *ant) *explain.Move {
	t := c.trails
	random := a.random
	m := &explain.Move{
		Ants: len(c.tours), Q0: c.values.Of(&exploitation), TrailWeight: t.trailWeight, DistanceWeight: t.distanceWeight,
		Q: random.Float(), Spin: random.Float(),
	}
	for _, city := range a.Tour[:a.Steps] {
		m.Path = append(m.Path, int(city))
	}
	options := slices.DeleteFunc(slices.Clone(t.candidates(a.to)), func(city int32) bool { return a.Open[city] == 0 })
	switch {
	case len(a.Unvisited()) == 0:
		options = a.Tour[:1]
		m.Forced = true
	case len(options) == 0 && c.habit().beyond == nearestBeyond:
		options = []int32{c.graph.NearestOpen(&a.Walk)}
		m.Beyond = true
		m.Forced = true
	case len(options) == 0 && c.habit().beyond == bestBeyond:
		options = a.Unvisited()
		m.Beyond = true
		m.Greedy = true
	case len(options) == 0:
		options = a.Unvisited()
		m.Beyond = true
	}
	if !m.Forced {
		exploiter := *a
		always := habit{repro.OddsOf(1), c.habit().beyond}
		m.Best = slices.Index(options, t.choose(&exploiter, always).to)
	}
	for _, city := range options {
		edge := t.moveBetween(a.to, city)
		eta := t.visibility(a.to, t.length(edge), t.boost(a.to, city)) / t.unit[a.to]
		m.Options = append(m.Options, explain.Option{City: int(city), Distance: t.length(edge), Tau: t.level(edge) / c.tau0, Eta: eta})
	}
	return m
}

// A listener notes what is done to the pheromone of one edge.
type listener struct {
	edge      move
	symmetric bool
	unit      float64
	into      **explain.Update
}

func (l *listener) hears(m move) bool {
	return m.from == l.edge.from && m.to == l.edge.to || l.symmetric && m.from == l.edge.to && m.to == l.edge.from
}

// note returns the update so far, having first noted the level that it starts from, and a function that notes where it ends.
func (l *listener) note(t *trails) (u *explain.Update, end func()) {
	level := func() float64 { return t.level(t.moveBetween(l.edge.from, l.edge.to)) / l.unit }
	if *l.into == nil {
		*l.into = &explain.Update{Before: level()}
	}
	u = *l.into
	return u, func() { u.After = level() }
}

func (l *listener) blend(t *trails, m move, target, rate float64) {
	t.listener = nil
	if l.hears(m) {
		u, end := l.note(t)
		u.Blend = true
		u.Rate = rate
		u.Amount = target / l.unit
		u.Tours = 1
		defer end()
	}
	t.blend(m, target, rate)
	t.listener = l
}

func (l *listener) deposit(t *trails, tour []int32, amount float64) (end func()) {
	u, end := l.note(t)
	for m := range t.movesOf(tour) {
		if l.hears(m) {
			u.Amount = u.Amount + amount/l.unit
			u.Tours = u.Tours + 1
		}
	}
	return end
}

func (l *listener) rescale(t *trails, factor, low, high float64) (end func()) {
	u, end := l.note(t)
	// What was laid before evaporates too.
	u.Rate = 1 - factor
	u.Amount = u.Amount * factor
	if low > leastTau {
		u.Low = low / l.unit
		u.High = high / l.unit
	}
	return end
}

func (l *listener) adjust(t *trails, m move, tau float64) {
	if l.hears(m) {
		u, _ := l.note(t)
		u.Adjusted = u.Adjusted + (tau-t.level(m))/l.unit
		u.After = tau / l.unit
	}
}
