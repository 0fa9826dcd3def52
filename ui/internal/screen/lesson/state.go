package lesson

import (
	"maps"
	"slices"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/ui/internal/screen"
)

// A state is what is on show. Two states differ if anything has happened between them that a lesson could measure.
type state struct {
	overall        overallState
	configurations []configurationState
	measures       map[string]float64 // Those of the screen.
}

type overallState struct {
	screen    screen.ID
	paused    bool
	changes   int
	seeds     int
	shownSeed int
	sweep     *study.Work
}

type configurationState struct {
	configuration *live.Configuration
	seed          uint64
	iteration     int
	changes       int
	parameters    map[string]string
}

func stateOf(env *screen.Env) *state {
	s := &state{overall: overallState{
		screen:    env.Showing.ID(),
		paused:    env.Runs.Paused(),
		changes:   env.Simulation().Changes(),
		seeds:     env.Runs.Seeds(),
		shownSeed: env.Runs.ShownSeed(),
		sweep:     env.Sweep,
	}}
	for _, c := range env.Runs.Configurations() {
		s.configurations = append(s.configurations, configurationState{
			configuration: c,
			seed:          c.Snapshot.Seed,
			iteration:     c.Snapshot.Iteration,
			changes:       len(c.Snapshot.Changes),
			parameters:    c.Parameters(),
		})
	}
	if measured, ok := env.Showing.(screen.Measured); ok {
		s.measures = measured.Measures()
	}
	return s
}

// equal reports whether two states are the same. A nil state is unknown, and equals no other.
func (s *state) equal(other *state) bool {
	return s != nil &&
		s.overall == other.overall &&
		slices.EqualFunc(s.configurations, other.configurations, configurationState.equal) &&
		maps.Equal(s.measures, other.measures)
}

func (c configurationState) equal(other configurationState) bool {
	return c.configuration == other.configuration &&
		c.seed == other.seed &&
		c.iteration == other.iteration &&
		c.changes == other.changes &&
		maps.Equal(c.parameters, other.parameters)
}
