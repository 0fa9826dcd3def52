package check

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"time"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver"
)

// An experiment is what to run a program on, and for how long.
type experiment struct {
	cityMap    *cityMap
	settings   []solver.Setting
	iterations int // At least so many.
	tours      int // And at least so many tours, within mostIterations.

	finalSettings []solver.Setting // For one more iteration, or nil.
}

const (
	mostIterations = 1000
	mostRepeats    = 8   // Of an experiment, for a program that ends by itself.
	mostTours      = 500 // Kept of one iteration.
	timeoutsPerRun = 3   // A run ends early, without a fault, after so many times the timeout for one answer.
	seedIterations = 6   // Compared between two runs.
)

// A run is what a program has answered in one experiment.
type run struct {
	experiment
	seed       uint64
	answers    []answer
	final      *answer // To the final settings.
	toursTotal int
	precision  precision
}

// An answer is one iteration.
type answer struct {
	tours     []tour
	sent      int    // How many tours there were.
	pheromone matrix // Or nil.
}

// A record is all the runs of a check. Those that have not been made are nil.
type record struct {
	roles  roles
	update *run   // Few ants on many edges.
	choice []*run // Many tours on few cities.
	crowd  *run   // For ACS: many ants that wear each other's trails.
	tight  *run   // For MMAS: limits that must take effect.

	sameSeed, otherSeed *run // Both repeat the start of choice[0].

	all       []*run
	err       error // What ended the last run, if it failed.
	errorWith []solver.Setting
}

// An experimenter runs the experiments of one check.
type experimenter struct {
	external solver.External
	roles    roles
	options  Options
	record   record
}

// runAll runs the experiments, until one fails.
func (x *experimenter) runAll(ctx context.Context) *record {
	r := &x.record
	r.roles = x.roles
	r.update = x.run(ctx, x.updateExperiment(), x.nextSeed())
	for _, e := range x.choiceExperiments() {
		for repeats := 0; r.err == nil && e.tours > 0 && repeats < mostRepeats; repeats++ {
			made := x.run(ctx, e, x.nextSeed())
			r.choice = append(r.choice, made)
			e.tours -= made.toursTotal
		}
	}
	if r.err != nil {
		return r
	}
	again := experiment{cityMap: r.choice[0].cityMap, settings: r.choice[0].settings, iterations: seedIterations}
	r.sameSeed = x.run(ctx, again, r.choice[0].seed)
	r.otherSeed = x.run(ctx, again, x.nextSeed())
	if x.options.Algorithm == ACS {
		r.crowd = x.run(ctx, x.crowdExperiment(), x.nextSeed())
	}
	if x.roles.has(tauMax) && r.update.hasPheromone() {
		r.tight = x.run(ctx, x.tightExperiment(), x.nextSeed())
	}
	return r
}

// nextSeed returns a seed that fits the random numbers of any language.
func (x *experimenter) nextSeed() uint64 {
	random := repro.NewStream(x.options.Seed, len(x.record.all))
	return uint64(1 + random.Below(1_000_000))
}

// settings completes some wishes. Values are chosen so that a swap, a product, or ρ in place of 1 − ρ shows.
// The second value of a weight is for a parameter that takes only whole numbers.
func (x *experimenter) settings(own wishes) []solver.Setting {
	all := wishes{
		trailWeight:     {0.6, 2},
		distanceWeight:  {1.7, 3},
		evaporationRate: {0.25},
		localDecay:      {0.35},
		exploitation:    {0},
		antCount:        {20},
		elitism:         {3},
		ranks:           {4},
		candidates:      {15},
		localSearch:     {0},
	}
	if x.options.Algorithm == ACS {
		all[exploitation] = []float64{0.3}
	}
	for role, wished := range own {
		all[role] = wished
	}
	return x.roles.settings(all)
}

func (x *experimenter) updateExperiment() experiment {
	few := wishes{antCount: {3}}
	if x.options.Algorithm == RAS {
		few[antCount] = []float64{5}
	}
	if x.roles.has(antCount) { // Poor tours at first, so that the best one changes often.
		few[distanceWeight] = []float64{0.5, 1}
	}
	if x.options.Algorithm == ACS {
		few[exploitation] = []float64{0.1}
	}
	e := experiment{cityMap: sparseMap(), settings: x.settings(few), iterations: 40}
	if x.options.Algorithm != MMAS {
		return e
	}
	// Without a lower limit, an unused edge falls by a factor of 10⁹ in this many iterations.
	rho := x.roles.read(e.settings)[evaporationRate]
	if math.IsNaN(rho) || x.roles.mayKeepShare {
		rho = 0.02
	}
	e.iterations = int(min(max(math.Log(1e-9)/math.Log(1-rho), 40), mostIterations))
	few[evaporationRate] = []float64{0.7}
	e.finalSettings = x.settings(few)
	return e
}

// choiceExperiments must keep the ants from converging on one tour, as a move that is certain shows nothing.
// The first values are tried on both maps, since the moves on the wide one may have to be left out.
func (x *experimenter) choiceExperiments() []experiment {
	first := wishes{evaporationRate: {0.15}}
	second := wishes{trailWeight: {1.4, 1}, distanceWeight: {0.8, 2}, evaporationRate: {0.08}}
	tours := 540
	if x.options.Algorithm == ACS { // One ant alone sees the pheromone as it was last sent.
		first[antCount] = []float64{1}
		second[antCount] = []float64{1}
		second[trailWeight] = []float64{0.8, 1}
		second[distanceWeight] = []float64{1.2, 2}
		second[evaporationRate] = []float64{0.4}
		second[localDecay] = []float64{0.15}
		second[exploitation] = []float64{0.65}
		tours = 400
	}
	return []experiment{
		{cityMap: wideMap(), settings: x.settings(first), iterations: 20, tours: tours},
		{cityMap: narrowMap(), settings: x.settings(first), iterations: 20, tours: tours},
		{cityMap: narrowMap(), settings: x.settings(second), iterations: 20, tours: tours},
	}
}

func (x *experimenter) crowdExperiment() experiment {
	crowd := wishes{antCount: {12}, trailWeight: {1}, distanceWeight: {1.2, 2}, evaporationRate: {0.6}}
	return experiment{cityMap: narrowMap(), settings: x.settings(crowd), iterations: 40}
}

// tightExperiment sets the limits within the range that the pheromone has been seen to reach.
func (x *experimenter) tightExperiment() experiment {
	answers := x.record.update.answers
	_, highest := extremes(answers[len(answers)-1].pheromone)
	e := experiment{cityMap: sparseMap(), iterations: 30}
	e.settings = x.settings(wishes{antCount: {3}, tauMax: {highest / 2}, tauMin: {highest / 16}})
	if v := x.roles.read(e.settings); v[tauMin] >= v[tauMax] {
		e.settings = x.settings(wishes{antCount: {3}})
	}
	return e
}

// run makes one run, unless an earlier one has failed: then it returns nil.
func (x *experimenter) run(ctx context.Context, e experiment, seed uint64) *run {
	if x.record.err != nil {
		return nil
	}
	r := &run{experiment: e, seed: seed}
	x.record.all = append(x.record.all, r)
	if err := x.fill(ctx, r); err != nil && !errors.Is(err, io.EOF) {
		x.record.err = err
		x.record.errorWith = e.settings
	}
	r.precision = precisionOf(r.answers)
	return r
}

func (x *experimenter) fill(ctx context.Context, r *run) error {
	session, err := x.external.Begin(r.cityMap.problem(r.seed))
	if err != nil {
		return err
	}
	defer session.Close()
	timeout := cmp.Or(x.options.Timeout, DefaultTimeout)
	ask := func(settings []solver.Setting) (answer, error) {
		given, err := askWithin(ctx, timeout, session, settings, true)
		if errors.Is(err, errNoAnswer) {
			err = fmt.Errorf("iteration %d: %w", len(r.answers)+1, err)
		}
		a := answer{sent: len(given.Tours), pheromone: given.Pheromone}
		for _, cities := range given.Tours[:min(a.sent, mostTours)] {
			a.tours = append(a.tours, r.cityMap.measure(cities))
		}
		return a, err
	}
	deadline := time.Now().Add(timeoutsPerRun * timeout)
	for len(r.answers) < r.iterations || r.toursTotal < r.tours && len(r.answers) < mostIterations {
		a, err := ask(r.settings)
		if err != nil {
			return err
		}
		r.answers = append(r.answers, a)
		r.toursTotal += a.sent
		if time.Now().After(deadline) {
			r.toursTotal = max(r.toursTotal, r.tours) // Another run would be as slow.
			return nil
		}
	}
	if r.finalSettings != nil {
		a, err := ask(r.finalSettings)
		if err != nil {
			return err
		}
		r.final = &a
	}
	return nil
}

var errNoAnswer = errors.New("there was no answer")

// askWithin does one iteration, and gives up on it after some time.
func askWithin(ctx context.Context, timeout time.Duration, session solver.Session, settings []solver.Setting,
	wantPheromone bool) (solver.Answer, error) {
	limited, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	given, err := session.Step(limited, settings, wantPheromone)
	if err != nil && limited.Err() != nil && ctx.Err() == nil {
		err = fmt.Errorf("%w within %v. Look for a loop that never ends, "+
			"and check that each answer is one line and is flushed", errNoAnswer, timeout)
	}
	return given, err
}

func (r *run) hasPheromone() bool {
	lacks := func(a answer) bool { return a.pheromone == nil }
	return r != nil && len(r.answers) > 0 && !slices.ContainsFunc(r.answers, lacks)
}
