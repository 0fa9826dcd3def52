package lesson

import (
	"errors"
	"fmt"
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
	Start     Verb = "start"
	Bridge    Verb = "bridge"
	Set       Verb = "set"
	Fork      Verb = "fork"
	Wipe      Verb = "wipe"
	Run       Verb = "run"
	Pace      Verb = "pace"
	Move      Verb = "move"
	Show      Verb = "show"
	Expect    Verb = "expect"
	Seeds     Verb = "seeds"
	Rival     Verb = "rival"
	Landscape Verb = "landscape"
)

// Command is one line of a setup or try block. Which fields it uses depends on its verb.
type Command struct {
	Verb     Verb
	Source   string              // Start.
	Options  instances.Options   // Start.
	Instance *instances.Instance // Start.
	Config   solver.Config       // Start and Rival; for Bridge, only the seed.
	Settings []solver.Setting    // Bridge, Set and Fork.
	Axes     []Axis              // Landscape.
	Number   float64             // Run, Pace, Move and Seeds. Landscape: the tours of a trial, or 0 for the usual.
	Words    []string            // Show: the panels, or nil for all. Expect: a measure, < or >, and a measure or a number.
}

// Panels is what a lesson can show.
var Panels = []string{"tour", "convergence", "nats", "pheromone", "parameters"}

// A checker knows what the commands so far have put on screen, and checks the next against that.
type checker struct {
	folder  string
	version int
	scene
}

// A scene is what a start or a bridge begins.
type scene struct {
	algorithm solver.Algorithm // Of the last side. For the bridge, just its name and parameters.
	sideA     solver.Algorithm // Only after a fork or a rival.
	instance  *instances.Instance
	seeds     int
	axes      []Axis // Of the landscape, while that is on screen.
}

func (s *checker) forked() bool { return s.sideA.Name != "" }

// needsVersion2 refuses something that the first version of the format did not have, in a lesson of that version.
func (s *checker) needsVersion2(what string) error {
	if s.version < 2 {
		return fmt.Errorf("%s needs `version: 2` at the top of the lesson", what)
	}
	return nil
}

// allows says why a verb cannot come next, if it cannot.
func (s *checker) allows(verb Verb) error {
	verbs := []string{"start", "bridge", "set", "fork", "wipe", "run", "pace", "move", "show", "expect", "seeds", "rival", "landscape"}
	among := func(some ...Verb) bool { return slices.Contains(some, verb) }
	switch {
	case !slices.Contains(verbs, string(verb)):
		return fmt.Errorf("there is no command %q; %s", verb, suggest.Hint(string(verb), verbs))
	case s.algorithm.Name == "" && !among(Start, Bridge):
		return errors.New("the first command must be start or bridge")
	case among(Fork, Move, Rival, Landscape) && (s.instance == nil || s.forked()):
		return fmt.Errorf("%s needs a single run; use start first", verb)
	case among(Wipe, Move) && !s.algorithm.Pheromone:
		return fmt.Errorf("%s needs an ant colony; start one first", verb)
	case verb == Move && s.seeds > 1:
		return errors.New("move needs a single seed; use `seeds 1` first")
	case verb == Seeds && s.instance == nil:
		return errors.New("seeds needs a run; use start first")
	case among(Seeds, Rival, Landscape):
		return s.needsVersion2(string(verb))
	}
	return nil
}

func (s *checker) command(words []string) (c Command, err error) {
	c.Verb = Verb(words[0])
	words = words[1:]
	if err := s.allows(c.Verb); err != nil {
		return c, err
	}
	if slices.Contains([]Verb{Fork, Rival, Seeds, Run, Move}, c.Verb) {
		s.axes = nil
	}
	switch c.Verb {
	case Start:
		err = s.start(&c, words)
	case Bridge:
		s.scene = scene{algorithm: solver.Algorithm{Name: "the bridge", Parameters: bridge.Parameters}}
		err = s.assign(&c, words)
	case Set:
		err = s.assign(&c, words)
	case Fork:
		s.sideA, err = s.algorithm, s.assign(&c, words)
	case Rival:
		err = s.rival(&c, words)
	case Landscape:
		err = s.landscape(&c, words)
	case Run, Pace, Move, Seeds:
		err = s.number(&c, strings.Join(words, " "))
	case Show:
		err = s.show(&c, words)
	case Expect:
		c.Words = words
		err = s.checkComparison(words)
	case Wipe:
	}
	return c, err
}

func (s *checker) number(c *Command, text string) (err error) {
	const slowestPace, mostSeeds = 0.1, 100
	c.Number, err = strconv.ParseFloat(text, 64)
	switch {
	case c.Verb == Seeds:
		if s.seeds, err = strconv.Atoi(text); err != nil || s.seeds < 1 || s.seeds > mostSeeds {
			return fmt.Errorf("write seeds and a whole number from 1 to %d, such as `seeds 20`", mostSeeds)
		}
	case c.Verb == Pace && c.Number >= slowestPace && c.Number < 1:
		return s.needsVersion2("a pace below 1")
	case c.Verb == Pace && !(c.Number >= 1 && c.Number <= 1e9):
		return fmt.Errorf("write pace and a number from %v up, such as `pace 50`", slowestPace)
	case err != nil || !(c.Number >= 1 && c.Number <= 1e9):
		return fmt.Errorf("write %s and a number from 1 up, such as `%[1]s 50`", c.Verb)
	}
	return nil
}

func (s *checker) show(c *Command, words []string) error {
	if slices.Equal(words, []string{"all"}) {
		return s.needsVersion2("show all")
	}
	c.Words = words
	if len(words) == 0 || slices.ContainsFunc(words, func(word string) bool { return !slices.Contains(Panels, word) }) {
		return errors.New("write `show all`, or show and some of " + strings.Join(Panels, ", "))
	}
	return nil
}
