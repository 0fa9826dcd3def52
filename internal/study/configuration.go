package study

import (
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/repeat"
	"github.com/antscope/antscope/solver"
)

// Configuration is a way of solving that is compared with others.
type Configuration struct {
	Label      string            `json:"label"`
	Algorithm  string            `json:"algorithm"`
	Program    *Program          `json:"program,omitempty"` // Nil for one of our own algorithms.
	Parameters map[string]string `json:"parameters,omitempty"`
	Schedule   []Scheduled       `json:"at,omitempty"`
	Stop       job.Stop          `json:"stop,omitzero"`
	Row        string            `json:"-"` // The label that the user gave it with --row, or "".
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

// ConfigurationOf returns the configuration of a solver's runs, with other stop rules.
func ConfigurationOf(config solver.Config, stop job.Stop) Configuration {
	c := Configuration{
		Label:       config.Algorithm,
		Algorithm:   config.Algorithm,
		Parameters:  config.Parameters,
		InitialTour: config.InitialTour,
		Stop:        stop,
	}
	if a, err := config.Describe(); err == nil {
		c.Program = ProgramOf(a)
	}
	return c.Scheduling(config.Schedule)
}

// With returns the configuration with one more parameter set, and named in its label.
func (c Configuration) With(name, value string) Configuration {
	c.Label += " " + name + "=" + value
	c.Parameters = with(c.Parameters, map[string]string{name: value})
	return c
}

// Describe returns the configuration's algorithm.
func (c Configuration) Describe() (solver.Algorithm, error) {
	return solver.Config{Algorithm: c.Algorithm, External: c.Program.external()}.Describe()
}

// Flags returns the configuration's algorithm and parameters as they are written on a command line.
func (c Configuration) Flags() string {
	a, _ := c.Describe()
	words := repeat.AlgorithmFlags(a)
	for _, p := range a.Parameters {
		value, set := c.Parameters[p.Name]
		switch {
		case set && p.IsSwitch():
			words = append(words, "--"+p.Name+"="+value)
		case set:
			words = append(words, "--"+p.Name, value)
		}
	}
	for _, s := range c.Schedule {
		words = append(words, "--at", repeat.FormatCommand(solver.Command(s)))
	}
	return shell.Join(words...)
}

// Sets reports whether the configuration gives a parameter a value.
func (c Configuration) Sets(name string) bool {
	_, ok := c.Parameters[name]
	return ok
}

// Scheduling returns the configuration with more changes in mid-run.
func (c Configuration) Scheduling(commands []solver.Command) Configuration {
	c.Schedule = slices.Clone(c.Schedule)
	for _, command := range commands {
		c.Schedule = append(c.Schedule, Scheduled(command))
	}
	return c
}

// Config returns what the solver needs for the configuration's runs, but for their seed.
func (c Configuration) Config(in *instances.Instance) (config solver.Config, err error) {
	config = solver.Config{
		Algorithm:   c.Algorithm,
		External:    c.Program.external(),
		Parameters:  c.Parameters,
		InitialTour: c.InitialTour,
	}
	for _, s := range c.Schedule {
		config.Schedule = append(config.Schedule, solver.Command(s))
	}
	config.Stop, err = c.Stop.Rules(in)
	return config, err
}

// Check returns an error if the configuration cannot run on an instance.
func (c Configuration) Check(in *instances.Instance) error {
	config, err := c.Config(in)
	if err != nil {
		return err
	}
	_, err = config.Settings(in)
	return err
}
