package solver

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/core"
)

// Config says how to run. Only Algorithm or External is required.
type Config struct {
	Algorithm string
	// External, if not nil, is run in place of Algorithm.
	External External
	Seed     uint64
	// Parameters holds starting values by name, written as on the command line,
	// such as "q0": "0.7". The others keep their defaults.
	Parameters map[string]string
	// InitialTour, if set, is the best tour so far when the run begins.
	InitialTour InitialTour
	// Schedule holds changes to make at set iterations.
	Schedule []Command
	// Stop holds the rules that end the run: the first one met does. With none,
	// the run goes on until its context ends or the algorithm has finished.
	Stop []StopRule
	// Threads is the most to use, or 0 for all. It never changes the result.
	Threads int

	// Paused starts the run paused.
	Paused bool
	// Interactive makes the run pause where it would stop, so that it can be resumed
	// past that point, and keep what it needs to be rewound quickly.
	Interactive bool
	// RewindMemory is about how many bytes that may take, or 0 for 64 MB. With less, a rewind takes longer.
	RewindMemory int
	// Observe, if not nil, is called after every iteration, on the run's own
	// goroutine. The settings are those that the iteration used, and are only valid
	// during the call. An error fails the run.
	Observe func(Progress, []Setting) error
	// AfterIteration, if not nil, is called like Observe, with the run's [Snapshot.Elapsed]. Unlike Observe it does
	// not slow the run, because [Progress.Branching] is not measured for it.
	AfterIteration func(p Progress, elapsed time.Duration)
}

// Settings checks the configuration against an instance, as [Start] does, and
// returns the values that every parameter would start with.
func (c Config) Settings(in *instances.Instance) ([]Setting, error) {
	p, err := newPlan(c, in)
	if err != nil {
		return nil, err
	}
	return p.start, nil
}

// Progress is the state of a run after an iteration.
type Progress struct {
	Iteration     int     // How many iterations are done.
	Tours         int64   // How many tours have been built.
	Best          float64 // The length of the best tour so far, or +Inf while every tour has taken a missing road.
	ImprovedAt    int     // The iteration that found it, or 0 if it is [Config.InitialTour].
	ToursToBest   int64   // How many tours had been built by the end of that iteration.
	IterationBest float64 // Like Mean, it counts a penalty for each missing road or wrong end of a path.
	Mean          float64 // The mean length of the iteration's tours.
	NATS          float64 // The mean share of the best tour's edges in the iteration's tours.
	Branching     float64 // The λ-branching factor, or NaN if the algorithm has no pheromone.
	Gauge         float64 // See [Algorithm.Gauge].
	Phase         string  // The stage of the algorithm, such as a warm-up; mostly "".
}

// A plan is a Config that has been checked against an instance.
type plan struct {
	algorithm Algorithm
	build     core.Algorithm // Makes its solvers.
	instance  *instances.Instance
	start     core.Values // The initial values of the parameters.
	initial   InitialTour
	schedule  []Command
}

func newPlan(config Config, in *instances.Instance) (*plan, error) {
	a, build, err := config.find()
	if err != nil {
		return nil, err
	}
	if err := cmp.Or(a.Solves(in), config.checkExternal()); err != nil {
		return nil, err
	}
	p := &plan{algorithm: a, build: build, instance: in, start: core.Defaults(a.Parameters)}
	for _, name := range slices.Sorted(maps.Keys(config.Parameters)) {
		value, err := p.parse(name, config.Parameters[name])
		if err != nil {
			return nil, err
		}
		p.start.Set(name, value)
	}
	p.start.Derive(in.Len(), config.Parameters)
	p.initial, err = config.InitialTour.checked(in)
	if err != nil {
		return nil, err
	}
	for _, command := range config.Schedule {
		if command.Name == EditCities && command.At >= 0 && command.Until == 0 {
			continue // The edits are checked below, in their order.
		}
		if err := p.check(command); err != nil {
			return nil, err
		}
	}
	p.schedule = slices.Clone(config.Schedule)
	slices.SortStableFunc(p.schedule, func(a, b Command) int { return cmp.Compare(a.At, b.At) })
	_, err = Edited(in, p.schedule)
	return p, err
}

func (p *plan) parse(name, text string) (float64, error) {
	parameter, err := p.algorithm.Parameter(name)
	if err != nil {
		return 0, err
	}
	value, err := parameter.Parse(text)
	if err != nil {
		return 0, err
	}
	return value, core.Fits(parameter, value, p.instance.Len())
}

func (p *plan) check(command Command) error {
	switch {
	case command.At < 0:
		return fmt.Errorf("a change cannot come at iteration %d; the earliest is 0", command.At)
	case command.Until != 0:
		return p.checkGradual(command)
	case command.Name != Wipe:
		_, err := p.parse(command.Name, command.Value)
		return err
	case p.algorithm.External != nil:
		return fmt.Errorf("%s keeps its pheromone to itself, so it cannot be wiped; start it again instead",
			p.algorithm.Name)
	case !p.algorithm.Pheromone:
		return fmt.Errorf("%s has no pheromone to wipe", p.algorithm.Name)
	}
	return nil
}
