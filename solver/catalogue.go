// Package solver runs ant colonies, and the methods that they are compared
// with, on travelling salesman problems.
//
// [Start] begins a [Run] in the background. While it goes on, [Run.Snapshot]
// shows its state and [Run.Set] changes a parameter. The instance, the seed and
// the changes decide a run exactly, whatever the pace or the processor.
package solver

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/suggest"
	"github.com/antscope/antscope/solver/internal/baseline"
	"github.com/antscope/antscope/solver/internal/clustered"
	"github.com/antscope/antscope/solver/internal/clustered/fleet"
	"github.com/antscope/antscope/solver/internal/colony"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/exact"
	"github.com/antscope/antscope/solver/internal/focused"
)

var catalogue = []core.Algorithm{
	colony.ACS,
	colony.AACS,
	colony.HAACS,
	colony.EHF,
	colony.AntQ,
	colony.ACS3Opt,
	colony.AS,
	colony.EAS,
	colony.RAS,
	colony.MMAS,
	colony.MMASSimple,
	colony.BWAS,
	focused.Algorithm,
	baseline.NearestNeighbour,
	baseline.TwoOpt,
	baseline.SA,
	baseline.GA,
	baseline.EP,
	baseline.Elastic,
	baseline.SOM,
	exact.HeldKarp,
	fleet.Colony,
	clustered.TwoStage,
	clustered.Centroid,
	clustered.OneChrom,
}

// forAnySize is the algorithm to suggest where an instance is too large for another.
var forAnySize = focused.Algorithm.Name

// Parameter describes one setting of an algorithm: its Name, Label, Symbol and
// Meaning, and its Default, Min, Max and Step. Its Parse and Format methods
// convert between a value and its text.
type Parameter = core.Parameter

// Setting is a [Parameter] with its Value.
type Setting = core.Setting

// Algorithm describes a method that a run can use.
type Algorithm struct {
	Name       string // What [Config.Algorithm] takes.
	Title      string
	Summary    string
	Parameters []Parameter
	// Gauge, if not nil, gives the Name and Meaning of [Progress.Gauge], which then says more than nATS.
	Gauge *core.Gauge
	// Pheromone is true for an ant colony.
	Pheromone bool
	// WearsTrails is true if its ants change the pheromone as they move, which [Run.Profile] shows.
	WearsTrails bool
	// RaisesEta is true if it raises the visibility η of edges, which [Pheromone] lists as Raised.
	RaisesEta bool
	// OneShot is true if the first iteration does everything.
	OneShot bool
	// Engine is the version of the algorithm's behaviour, from 1. A run repeats exactly in every
	// release that has the same Engine for its algorithm.
	Engine int
	// Can says what can be done with its runs.
	Can Capabilities
	// External is nil for the algorithms of this package.
	External External

	stall     int
	ownStop   bool
	explained bool
}

// Capabilities says which optional operations the runs of an algorithm support.
// An [External] algorithm has none of them.
type Capabilities struct {
	Fork   bool // See [Run.Fork].
	Rewind bool // See [Run.Rewind].
	Edit   bool // See [Run.Edit].
	Wipe   bool // See [Wipe].
}

// DefaultStop returns the rule for a run that is given none and must end.
// It is the algorithm's own, or else 1,000 iterations.
func (a Algorithm) DefaultStop() StopRule {
	switch {
	case a.stall > 0:
		return StopRule{name: Finished, met: AfterStall(a.stall).met}
	case a.ownStop:
		return StopRule{name: Finished, met: func(d *driver) bool { return d.ownStopMet }}
	}
	return AfterIterations(1000)
}

// Algorithms returns every algorithm.
func Algorithms() []Algorithm {
	all := make([]Algorithm, len(catalogue))
	for i, a := range catalogue {
		all[i] = describe(a)
	}
	return all
}

func describe(a core.Algorithm) Algorithm {
	return Algorithm{
		Name:        a.Name,
		Title:       a.Title,
		Summary:     a.Summary,
		Parameters:  slices.Clone(a.Parameters),
		Gauge:       a.Gauge,
		Pheromone:   a.Pheromone,
		OneShot:     a.OneShot,
		Engine:      max(a.Engine, 1),
		WearsTrails: a.HasLocalUpdate,
		RaisesEta:   a.RaisesEta,
		Can:         Capabilities{Fork: true, Rewind: true, Edit: true, Wipe: a.Pheromone},
		stall:       a.Stall,
		ownStop:     a.OwnStop,
		explained:   a.Explained,
	}
}

// Find returns the algorithm with a name, in any letter case.
func Find(name string) (Algorithm, error) {
	a, err := find(name)
	return describe(a), err
}

func find(name string) (core.Algorithm, error) {
	var names []string
	for _, a := range catalogue {
		if strings.EqualFold(a.Name, name) {
			return a, nil
		}
		names = append(names, a.Name)
	}
	return core.Algorithm{}, fmt.Errorf("there is no algorithm %q; %s", name, suggest.Hint(name, names))
}

// Parameter returns the parameter with a name, or an error that lists those that the algorithm has.
func (a Algorithm) Parameter(name string) (Parameter, error) {
	var names []string
	for _, p := range a.Parameters {
		if p.Name == name {
			return p, nil
		}
		names = append(names, p.Name)
	}
	if names == nil {
		names = []string{"none"}
	}
	return Parameter{}, fmt.Errorf("%s has no parameter %q; it has %s", a.Name, name, strings.Join(names, ", "))
}
