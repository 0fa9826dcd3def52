package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/solver/internal/colony/trail"
	"github.com/antscope/antscope/solver/internal/graph"
)

// Explain implements [core.Explainer]. It only observes: the real rules make the move and the updates.
func (c *colony) Explain(ctx context.Context, ant, move int) *explain.Move {
	o := &moveObserver{wanted: move}
	c.observeMoves = func(update localUpdate) localUpdate {
		if ant >= len(c.tours) || move > c.graph.N {
			return update
		}
		o.ant = &c.ants[ant]
		o.update = update
		o.move = c.describeChoice(o.ant)
		return o.afterStep
	}
	if _, err := c.Step(ctx); err != nil {
		return nil
	}
	return o.move
}

// observe returns a local update that lets c.observeMoves see every step.
func (c *colony) observe(update localUpdate) localUpdate {
	if update == nil {
		update = noLocalUpdate
	}
	return c.observeMoves(update)
}

// A moveObserver describes one move of one ant, and the updates of the edge that it crosses.
type moveObserver struct {
	ant    *trail.Ant
	wanted int // The number of the move, from 1.
	update localUpdate

	made    int // How many moves the ant has made.
	crossed trail.Move
	move    *explain.Move
}

// afterStep is the real local update, applied to one ant at a time so that one ant's can be recorded.
func (o *moveObserver) afterStep(c *colony, ants []trail.Ant) {
	for k := range ants {
		c.trails.StopRecording()
		if &ants[k] == o.ant {
			o.made++
			if o.made == o.wanted {
				o.recordMove(c)
			}
		}
		o.update(c, ants[k:k+1])
	}
	switch {
	case o.made == o.wanted-1:
		o.move = c.describeChoice(o.ant)
	case o.made >= o.wanted:
		// The next step stops this recording. After the last step, it sees the global update.
		c.trails.Record(o.crossed, c.tau0, &o.move.Global)
	}
}

func (o *moveObserver) recordMove(c *colony) {
	o.crossed = o.ant.Move
	o.move.Chosen = slices.IndexFunc(o.move.Options, func(option explain.Option) bool {
		return option.City == int(o.crossed.To)
	})
	c.trails.Record(o.crossed, c.tau0, &o.move.Local)
}

// describeChoice describes the choice that an ant is about to make.
func (c *colony) describeChoice(a *trail.Ant) *explain.Move {
	random := a.Random // A copy, so the ant will draw the same numbers.
	m := &explain.Move{
		Ants:           len(c.tours),
		Path:           graph.Ints(a.Tour[:a.Steps]),
		Q0:             c.values.Of(&exploitation),
		TrailWeight:    c.trails.Alpha,
		DistanceWeight: c.trails.Beta,
	}
	m.Q = random.Float()
	m.Spin = random.Float()
	rule := c.transitionRule()
	options := slices.Clone(c.trails.Candidates(a.To))
	options = slices.DeleteFunc(options, func(city int32) bool { return !a.IsUnvisited(city) })
	switch {
	case len(a.Unvisited()) == 0:
		options = a.Tour[:1]
		m.Forced = true
	case len(options) == 0 && rule.beyond == nearestBeyond:
		options = []int32{c.trails.Nearest(a).To}
		m.Beyond = true
		m.Forced = true
	case len(options) == 0:
		options = a.Unvisited()
		m.Beyond = true
		m.Greedy = rule.beyond == bestBeyond
	}
	if !m.Forced {
		a.Scratch = c.workersFor(0)[0].scratch // An ant that has not yet moved has none.
		m.Best = slices.Index(options, rule.exploit(a).To)
	}
	for _, city := range options {
		edge := c.trails.MoveBetween(a.To, city)
		m.Options = append(m.Options, explain.Option{
			City:     int(city),
			Distance: c.trails.Length(edge),
			Tau:      c.trails.Tau(edge) / c.tau0,
			Eta:      c.trails.Eta(edge),
		})
	}
	return m
}
