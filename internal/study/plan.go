// Package study runs trials of configurations on instances, keeps them in a folder, and sums them up.
package study

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/notation"
)

// The versions of the stored formats.
const (
	planVersion  = 3
	trialVersion = 2
)

// MaxTrials is the most trials in one study, over all its cases.
const MaxTrials = 1_000_000

// ShortRun is the budget of a run that is given none, where thousands of runs must not take long.
var ShortRun = job.Stop{Tours: 2000}

// Plan says all that a study will do, and all that is needed to report on it. It is stored as study.json.
type Plan struct {
	Version int    `json:"version"`
	Seed    uint64 `json:"seed"`   // The first seed of any case.
	Trials  int    `json:"trials"` // The most seeds of any case.
	// TrialsAdded says that some case got more seeds when the results of its first ones could already be seen.
	TrialsAdded bool     `json:"trials_added,omitempty"`
	Commands    []string `json:"commands,omitempty"` // The command lines that asked for the trials.
	Presentation
	Instances []Instance `json:"instances"`
	Cases     []Case     `json:"cells"`

	// AnySeed says that the user gave no seed, so that those of a folder take its place.
	AnySeed bool `json:"-"`
	// IterationLimit is how long one iteration of a user's program may take. If it is 0, see [Plan.iterationLimit].
	IterationLimit time.Duration `json:"-"`

	loaded []*instances.Instance // Beside Instances; nil in a plan that was read from a folder.
}

// Presentation says how a study is reported.
type Presentation struct {
	Title string   `json:"title,omitempty"` // Only a published experiment has one.
	Notes []string `json:"notes,omitempty"`
	// Plots names the figures of a published experiment; see figures.go.
	Plots    []string          `json:"plots,omitempty"`
	Baseline string            `json:"baseline,omitempty"` // The label that the others are tested against.
	Notation notation.Notation `json:"notation,omitempty"`
	Style    FigureStyle       `json:"figures,omitzero"`
}

// Instance describes an instance under study.
type Instance struct {
	Name     string      `json:"name"`
	Cities   int         `json:"cities"`
	Clusters int         `json:"clusters,omitempty"`
	Salesmen int         `json:"salesmen,omitempty"` // 0 where there is no fleet.
	Digest   string      `json:"digest"`
	Optimum  *float64    `json:"optimum"`
	Quoted   []Published `json:"quoted,omitempty"` // Figures for methods that are not run.
}

// Case is one configuration on one instance.
type Case struct {
	ID       string `json:"id"` // See [Plan.Identify].
	Instance int    `json:"instance"`
	Configuration
	Engine    int        `json:"engine"`            // That of the algorithm, which all the case's trials share.
	Initial   string     `json:"initial,omitempty"` // Stands for the initial tour: "nn", or a digest of its routes.
	Seeds     Seeds      `json:"seeds"`             // It has a trial for each.
	Published *Published `json:"published,omitempty"`
}

// Published is what a paper reports. A figure that it does not give is 0.
type Published struct {
	Label   string  `json:"label,omitempty"`
	Best    float64 `json:"best,omitempty"`
	Mean    float64 `json:"mean,omitempty"`
	SD      float64 `json:"sd,omitempty"`
	Tours   float64 `json:"tours_to_best,omitempty"`
	Seconds float64 `json:"seconds,omitempty"`
}

// NewPlan returns a plan without cases. Each that is added has so many trials, with the seeds from one on.
func NewPlan(seed uint64, trials int) *Plan {
	return &Plan{Version: planVersion, Seed: seed, Trials: trials}
}

// Add adds an instance under a title, with a case for each configuration, and checks that they can all run.
func (p *Plan) Add(title string, in *instances.Instance, configurations []Configuration) error {
	instance := Instance{Name: title, Cities: in.Len(), Digest: in.Digest(), Optimum: format.Known(in.Optimum())}
	instance.Clusters, instance.Salesmen = job.FleetSize(in)
	for count := 2; p.instanceNamed(instance.Name) >= 0; count++ {
		instance.Name = fmt.Sprintf("%s (%d)", title, count)
	}
	p.Instances = append(p.Instances, instance)
	p.loaded = append(p.loaded, in)
	for _, configuration := range configurations {
		if err := configuration.Check(in); err != nil {
			return fmt.Errorf("%s on %s: %w", configuration.Label, instance.Name, err)
		}
		c := Case{
			Instance:      len(p.Instances) - 1,
			Configuration: configuration,
			Engine:        configuration.currentEngine(),
			Initial:       digest(configuration.InitialTour),
			Seeds:         Seeds{{p.Seed, p.Trials}},
		}
		c.ID = p.Identify(c)
		p.Cases = append(p.Cases, c)
	}
	return CheckSize(float64(len(p.Cases)), p.Trials)
}

func (p *Plan) instanceNamed(name string) int {
	return slices.IndexFunc(p.Instances, func(instance Instance) bool { return instance.Name == name })
}

// CheckSize refuses a study of more than [MaxTrials].
func CheckSize(cases float64, trials int) error {
	if cases*float64(trials) > MaxTrials {
		return fmt.Errorf("%s configurations of %s each are over the limit of %d trials; split the study",
			format.Digits(cases, 3), format.Count(trials, "trial", "trials"), MaxTrials)
	}
	return nil
}

// seeds returns those that any case has.
func (p *Plan) seeds() Seeds {
	var all Seeds
	for _, c := range p.Cases {
		all = all.union(c.Seeds)
	}
	return all
}

// A Slot names one trial. It is the same in every study that asks for that trial.
type Slot struct {
	Case string `json:"case"` // The case's ID.
	Seed uint64 `json:"seed"`
}

// Shard is one share of a study: the Index'th of Count, from 1.
type Shard struct{ Index, Count int }

// Whole is the only shard of a study that is not shared out.
var Whole = Shard{1, 1}

// Slots returns a shard's trials. Each case's are dealt round the shards, and cases take turns, so that shards
// take about equally long and early progress is typical. Two cases that do the same work share their trials.
func (p *Plan) Slots(s Shard) []Slot {
	type numbered struct {
		Slot
		trial int
	}
	var all []numbered
	seen := map[Slot]bool{}
	for _, i := range p.coarseFirst() {
		for trial, seed := range p.Cases[i].Seeds.all() {
			slot := Slot{p.Cases[i].ID, seed}
			if (i*p.Trials+trial)%s.Count == s.Index-1 && !seen[slot] {
				all = append(all, numbered{slot, trial})
				seen[slot] = true
			}
		}
	}
	slices.SortStableFunc(all, func(a, b numbered) int { return cmp.Compare(a.trial, b.trial) })
	slots := make([]Slot, len(all))
	for i, one := range all {
		slots[i] = one.Slot
	}
	return slots
}
