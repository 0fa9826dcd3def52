package lesson

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/suggest"
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/solver"
)

// Verb is what a command does.
type Verb string

// The verbs.
const (
	Start  Verb = "start"
	Bridge Verb = "bridge"
	Set    Verb = "set"
	Fork   Verb = "fork"
	Wipe   Verb = "wipe"
	Run    Verb = "run"
	Pace   Verb = "pace"
	Move   Verb = "move"
	Show   Verb = "show"
	Expect Verb = "expect"
)

// Command is one line of a setup or try block. Which fields it uses depends on its verb.
type Command struct {
	Verb     Verb
	Source   string              // Start.
	Options  instances.Options   // Start.
	Instance *instances.Instance // Start.
	Config   solver.Config       // Start; for Bridge, only the seed.
	Settings []solver.Setting    // Bridge, Set and Fork.
	Number   float64             // Run, Pace and Move.
	Words    []string            // Show: the panels. Expect: a measure, < or >, and a measure or a number.
}

// What a lesson can show, and what it can measure besides parameters.
var (
	Panels         = []string{"tour", "convergence", "nats", "pheromone", "parameters"}
	runMeasures    = []string{"iteration", "best", "gap", "mean", "nats", "branching", "chance"}
	bridgeMeasures = []string{"tick", "short", "won", "decided"}
)

// A stage is what the commands so far have put on screen, against which the next is checked.
type stage struct {
	folder    string
	algorithm solver.Algorithm // For the bridge, just its name and parameters.
	instance  *instances.Instance
	forked    bool
}

func (s *stage) command(words []string) (c Command, err error) {
	c.Verb, words = Verb(words[0]), words[1:]
	verbs := []string{"start", "bridge", "set", "fork", "wipe", "run", "pace", "move", "show", "expect"}
	switch {
	case !slices.Contains(verbs, string(c.Verb)):
		return c, fmt.Errorf("there is no command %q; %s", c.Verb, suggest.Hint(string(c.Verb), verbs))
	case s.algorithm.Name == "" && c.Verb != Start && c.Verb != Bridge:
		return c, errors.New("the first command must be start or bridge")
	case (c.Verb == Fork || c.Verb == Move) && (s.instance == nil || s.forked):
		return c, fmt.Errorf("%s needs a single run; use start first", c.Verb)
	case (c.Verb == Wipe || c.Verb == Move) && !s.algorithm.Pheromone:
		return c, fmt.Errorf("%s needs an ant colony; start one first", c.Verb)
	}
	switch c.Verb {
	case Start:
		err = s.start(&c, words)
	case Bridge:
		*s = stage{folder: s.folder, algorithm: solver.Algorithm{Name: "the bridge", Parameters: bridge.Parameters}}
		err = s.assign(&c, words)
	case Set, Fork:
		s.forked, err = s.forked || c.Verb == Fork, s.assign(&c, words)
	case Run, Pace, Move:
		if c.Number, err = strconv.ParseFloat(strings.Join(words, " "), 64); err != nil || !(c.Number >= 1 && c.Number <= 1e9) {
			err = fmt.Errorf("write %s and a number from 1 up, such as `%[1]s 50`", c.Verb)
		}
	case Show:
		c.Words = words
		if len(words) == 0 || slices.ContainsFunc(words, func(word string) bool { return !slices.Contains(Panels, word) }) {
			err = errors.New("write show and some of " + strings.Join(Panels, ", "))
		}
	case Expect:
		if c.Words = words; len(words) != 3 || words[1] != "<" && words[1] != ">" {
			return c, errors.New("write a comparison with < or >, such as `expect nats < 0.9`")
		}
		if err = s.checkMeasure(words[0]); err == nil {
			if _, notNumber := strconv.ParseFloat(words[2], 64); notNumber != nil {
				err = s.checkMeasure(words[2])
			}
		}
	case Wipe:
	}
	return c, err
}

func (s *stage) start(c *Command, words []string) (err error) {
	words = slices.DeleteFunc(words, func(word string) bool {
		name, text, _ := strings.Cut(word, "=")
		option := map[string]*int{"salesmen": &c.Options.Salesmen, "clusters": &c.Options.Clusters}[name]
		if option != nil {
			if *option, _ = strconv.Atoi(text); *option < 1 {
				*option = -1 // For Load to refuse.
			}
		}
		return option != nil
	})
	if len(words) < 2 {
		return errors.New("write start, an instance and an algorithm, such as `start europe acs seed=1`")
	}
	c.Source = words[0]
	if beside := filepath.Join(s.folder, c.Source); s.folder != "" {
		if _, err := os.Stat(beside); err == nil {
			c.Source = beside
		}
	}
	if c.Source == "-" {
		return errors.New("a lesson cannot read standard input; name a file or a built-in instance")
	}
	if c.Instance, err = instances.Load(c.Source, c.Options); err != nil {
		return err
	}
	*s = stage{folder: s.folder, instance: c.Instance}
	if s.algorithm, err = solver.Find(words[1]); err != nil {
		return err
	}
	return s.assign(c, words[2:])
}

// assign reads words of the form name=value.
func (s *stage) assign(c *Command, words []string) (err error) {
	c.Config = solver.Config{Algorithm: s.algorithm.Name, Seed: 1, Parameters: map[string]string{}}
	for _, word := range words {
		name, text, _ := strings.Cut(word, "=")
		if name == "seed" && (c.Verb == Start || c.Verb == Bridge) {
			if c.Config.Seed, err = strconv.ParseUint(text, 10, 64); err != nil {
				return fmt.Errorf("the seed must be a whole number, not %q", text)
			}
			continue
		}
		setting := solver.Setting{}
		if setting.Parameter, err = s.algorithm.Parameter(name); err == nil {
			setting.Value, err = setting.Parse(text)
		}
		if err != nil {
			return err
		}
		c.Settings, c.Config.Parameters[name] = append(c.Settings, setting), text
	}
	if s.instance != nil {
		_, err = c.Config.Settings(s.instance)
	}
	return err
}

func (s *stage) checkMeasure(measure string) error {
	names := slices.Clone(runMeasures)
	if s.instance == nil {
		names = slices.Clone(bridgeMeasures)
	} else if _, known := s.instance.Optimum(); !known {
		names = slices.DeleteFunc(names, func(name string) bool { return name == "gap" })
	}
	for _, p := range s.algorithm.Parameters {
		names = append(names, p.Name)
	}
	if s.forked {
		plain := names
		names = nil
		for _, name := range plain {
			names = append(names, "a."+name, "b."+name)
		}
	}
	if s.algorithm.Name == "" || !slices.Contains(names, measure) {
		return fmt.Errorf("%q cannot be measured here, after the commands above it; %s", measure, suggest.Hint(measure, names))
	}
	return nil
}
