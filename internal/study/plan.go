// Package study runs many trials of many settings, keeps them, and sums them up.
package study

import (
	"fmt"
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/repeat"
	"github.com/antscope/antscope/solver"
)

// The versions of the stored formats.
const (
	planVersion  = 2
	trialVersion = 1
)

// MaxTrials is the most trials in one study, over all its cases.
const MaxTrials = 1_000_000

// ShortRun is the budget of a run that is given none, where thousands of runs must not take long.
var ShortRun = job.Stop{Tours: 2000}

// Plan says all that a study will do, and all that is needed to report on it. It is stored as study.json.
type Plan struct {
	Version int    `json:"version"`
	Seed    uint64 `json:"seed"` // Trial t, from 0, of every cell has seed Seed + t.
	Trials  int    `json:"trials"`
	Presentation
	Instances []Instance `json:"instances"`
	Cases     []Case     `json:"cells"`
	// Lenient leaves out a trial that finds no tour, which otherwise ends the study.
	Lenient bool `json:"-"`

	loaded []*instances.Instance // Beside Instances; nil in a plan that was read from a folder.
}

// Presentation says how a study is reported.
type Presentation struct {
	Title string   `json:"title,omitempty"`
	Notes []string `json:"notes,omitempty"`
	// Plots names the figures to draw; see figures.go. With none, there are curves of length.
	Plots []string `json:"plots,omitempty"`
}

// Instance is an instance under study.
type Instance struct {
	Name     string      `json:"name"`
	Cities   int         `json:"cities"`
	Clusters int         `json:"clusters,omitempty"`
	Salesmen int         `json:"salesmen,omitempty"` // 0 where there is no fleet.
	Digest   string      `json:"digest"`
	Optimum  *float64    `json:"optimum"`
	Quoted   []Published `json:"quoted,omitempty"` // Figures for methods that are not run.
}

// Case is one setting on one instance.
type Case struct {
	Instance int `json:"instance"`
	Configuration
	Engine    int        `json:"engine"`            // That of the algorithm, which all the cell's trials share.
	Initial   string     `json:"initial,omitempty"` // Stands for the initial tour: "nn", or a digest of its routes.
	Published *Published `json:"published,omitempty"`
}

// Configuration is a way of solving.
type Configuration struct {
	Label      string            `json:"label"`
	Algorithm  string            `json:"algorithm"`
	Program    *Program          `json:"program,omitempty"` // Nil for one of our own algorithms.
	Parameters map[string]string `json:"parameters,omitempty"`
	Schedule   []Scheduled       `json:"at,omitempty"`
	Stop       job.Stop          `json:"stop,omitzero"`
	// InitialTour is not stored. Like the instance, it is given again when a study is resumed.
	InitialTour solver.InitialTour `json:"-"`
	// Series and X place the configuration on a plot against a parameter.
	Series string  `json:"series,omitempty"`
	X      float64 `json:"x,omitempty"`
}

// Scheduled is a [solver.Command] as it is stored.
type Scheduled struct {
	At    int    `json:"iteration"`
	Name  string `json:"name"`
	Value string `json:"value,omitempty"`
	Until int    `json:"until,omitempty"`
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

// NewPlan returns a plan without cases.
func NewPlan(seed uint64, trials int) *Plan {
	return &Plan{Version: planVersion, Seed: seed, Trials: trials}
}

// Add adds an instance under a title, with a cell for each configuration, and checks that they can all run.
func (p *Plan) Add(title string, in *instances.Instance, configurations []Configuration) error {
	name := title
	for count := 2; slices.ContainsFunc(p.Instances, func(s Instance) bool { return s.Name == name }); count++ {
		name = fmt.Sprintf("%s (%d)", title, count)
	}
	subject := Instance{Name: name, Cities: in.Len(), Digest: in.Digest(), Optimum: format.Known(in.Optimum())}
	subject.Clusters, subject.Salesmen = job.FleetSize(in)
	p.Instances = append(p.Instances, subject)
	p.loaded = append(p.loaded, in)
	for _, v := range configurations {
		config, err := v.Config(in)
		if err == nil {
			_, err = config.Settings(in)
		}
		if err != nil {
			return fmt.Errorf("%s on %s: %w", v.Label, name, err)
		}
		p.Cases = append(p.Cases, Case{Instance: len(p.Instances) - 1, Configuration: v, Engine: v.currentEngine(), Initial: digest(v.InitialTour)})
	}
	return CheckSize(float64(len(p.Cases)), p.Trials)
}

// CheckSize refuses a study of more than [MaxTrials].
func CheckSize(cases float64, trials int) error {
	if cases*float64(trials) > MaxTrials {
		return fmt.Errorf("%s settings of %s each are over the limit of %d trials; split the study",
			format.Digits(cases, 3), format.Count(trials, "trial", "trials"), MaxTrials)
	}
	return nil
}

// ConfigurationOf returns the configuration that has a configuration's runs, with other stop rules.
func ConfigurationOf(config solver.Config, stop job.Stop) Configuration {
	v := Configuration{
		Label:       config.Algorithm,
		Algorithm:   config.Algorithm,
		Parameters:  config.Parameters,
		InitialTour: config.InitialTour,
		Stop:        stop,
	}
	if a, err := config.Describe(); err == nil {
		v.Program = ProgramOf(a)
	}
	return v.Scheduling(config.Schedule)
}

// With returns the configuration with one more parameter set, and named in its label.
func (v Configuration) With(name, value string) Configuration {
	v.Label += " " + name + "=" + value
	v.Parameters = with(v.Parameters, map[string]string{name: value})
	return v
}

// Describe returns the configuration's algorithm.
func (v Configuration) Describe() (solver.Algorithm, error) {
	return solver.Config{Algorithm: v.Algorithm, External: v.Program.external()}.Describe()
}

// Flags returns the configuration's algorithm and parameters as they are written on a command line.
func (v Configuration) Flags() string {
	a, _ := v.Describe()
	words := repeat.AlgorithmFlags(a)
	for _, p := range a.Parameters {
		switch value, set := v.Parameters[p.Name]; {
		case set && p.IsSwitch():
			words = append(words, "--"+p.Name+"="+value)
		case set:
			words = append(words, "--"+p.Name, value)
		}
	}
	for _, s := range v.Schedule {
		words = append(words, "--at", repeat.FormatCommand(solver.Command(s)))
	}
	return shell.Join(words...)
}

// Sets reports whether the configuration gives a parameter a value.
func (v Configuration) Sets(name string) bool {
	_, ok := v.Parameters[name]
	return ok
}

// Scheduling returns the configuration with more changes in mid-run.
func (v Configuration) Scheduling(commands []solver.Command) Configuration {
	v.Schedule = slices.Clone(v.Schedule)
	for _, command := range commands {
		v.Schedule = append(v.Schedule, Scheduled(command))
	}
	return v
}

// Config returns the configuration of a configuration's runs, but for their seed.
func (v Configuration) Config(in *instances.Instance) (config solver.Config, err error) {
	config = solver.Config{Algorithm: v.Algorithm, External: v.Program.external(), Parameters: v.Parameters, InitialTour: v.InitialTour}
	for _, s := range v.Schedule {
		config.Schedule = append(config.Schedule, solver.Command(s))
	}
	config.Stop, err = v.Stop.Rules(in)
	return config, err
}

// A Slot is the place of one trial in a study.
type Slot struct {
	Case  int `json:"cell"`
	Trial int `json:"trial"`
}

// Shard is one share of a study: the Index'th of Count, from 1.
type Shard struct{ Index, Count int }

// Slots returns a shard's trials. Each cell's are dealt round the shards, and cases
// take turns, so that shards take about equally long and early progress is typical.
func (p *Plan) Slots(s Shard) (slots []Slot) {
	for trial := range p.Trials {
		for cell := range p.Cases {
			if (cell*p.Trials+trial)%s.Count == s.Index-1 {
				slots = append(slots, Slot{cell, trial})
			}
		}
	}
	return slots
}

// Whole is the only shard of a study that is not shared out.
var Whole = Shard{1, 1}
